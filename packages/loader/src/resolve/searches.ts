import type { NapiResolveOptions } from 'oxc-resolver';
import type { ImportKind, Interop, ResolveOptions } from '../contract/options';
import { COMPILED_EXTENSIONS, isInstalled, needsCompiler } from '../source/file-kind';
import { tsconfigSetting } from './tsconfig';

const NODE_EXTENSIONS = ['.js', '.json', '.node'];
const BUNDLER_EXTENSIONS = ['.mjs', '.js', '.mts', '.ts', '.jsx', '.tsx', '.json', '.cjs', '.node'];
/** In TypeScript an import names the file that the compiler would write. */
const SOURCES_FIRST = {
  '.js': ['.ts', '.tsx', '.js', '.jsx'],
  '.jsx': ['.tsx', '.jsx'],
  '.mjs': ['.mts', '.mjs'],
  '.cjs': ['.cts', '.cjs'],
};

/** The conditions of this process, with those from `--conditions`. */
function nodeConditions(): string[] {
  const flags = `${process.execArgv.join(' ')} ${process.env.NODE_OPTIONS ?? ''}`;
  const added = Array.from(
    flags.matchAll(/(?:^|\s)(?:--conditions|-C)[= ]"?([^\s"]+)/g),
    match => match[1] ?? '',
  );
  return [
    'node',
    'node-addons',
    ...(process.features.require_module ? ['module-sync'] : []),
    ...added,
  ];
}

/** All that decides how a module is looked for. */
export interface Question {
  readonly kind: ImportKind;
  /** Whether the specifier is a path, and not a name. */
  readonly isPath: boolean;
  readonly fromCompiled: boolean;
  readonly fromInstalled: boolean;
}

/** One way to look for a module, and which of its findings count. */
export interface Search {
  readonly options: NapiResolveOptions;
  readonly accepts?: (path: string) => boolean;
}

/** The ways to look for a module, in order. */
export function searchesFor(
  { kind, isPath, fromCompiled, fromInstalled }: Question,
  options: ResolveOptions,
  interop: Interop,
  tsconfig: string | undefined,
): Search[] {
  const isStrict = interop === 'node';
  const conditions = options.conditions ?? nodeConditions();
  const extensions =
    options.extensions ?? (isStrict || fromInstalled ? NODE_EXTENSIONS : BUNDLER_EXTENSIONS);
  const plain: NapiResolveOptions = {
    conditionNames: [kind, ...conditions],
    extensions: [...extensions],
    modules: [...(options.moduleDirectories ?? ['node_modules'])],
    mainFields: [...(options.mainFields ?? ['main'])],
    exportsFields: options.ignoreExports ? [] : ['exports'],
    fullySpecified: isStrict && kind === 'import' && !fromCompiled,
  };
  const typeScript: NapiResolveOptions = {
    ...plain,
    fullySpecified: false,
    extensions: [...new Set([...COMPILED_EXTENSIONS, ...extensions, ...BUNDLER_EXTENSIONS])],
    extensionAlias: SOURCES_FIRST,
  };
  const aliased = { ...typeScript, tsconfig: tsconfigSetting(tsconfig) };
  const searches: Search[] = [{ options: plain }];
  if ((options.tsconfigPathsFirst ?? (isStrict && fromCompiled)) && (isStrict || !isPath)) {
    // A package is left to the next search, which does not prefer the sources that it may ship.
    searches.unshift({
      options: aliased,
      accepts: path => !isInstalled(path) || (isPath && needsCompiler(path)),
    });
  }
  // To JavaScript that Node would run, TypeScript adds only its own files and its aliases.
  const accepts = (path: string): boolean =>
    !isStrict || fromCompiled || needsCompiler(path) || (!isPath && !isInstalled(path));
  if (!isPath && !fromInstalled) searches.push({ options: aliased, accepts });
  searches.push({ options: typeScript, accepts });
  // Where ES syntax stands for `require`, a package that is only an ES module can still be had.
  if (kind === 'require' && !isPath && (fromCompiled || !isStrict))
    searches.push({ options: { ...plain, conditionNames: ['import', ...conditions] } });
  return searches;
}
