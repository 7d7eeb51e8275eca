import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { allowCompiledPrograms } from '../evaluate/child-programs';
import { builtinId, isRelative } from '../resolve/ids';
import { isGunner, isInstalled, needsCompiler } from '../source/file-kind';
import { isFile, readFileSync, realpathSync } from '../source/file-system';
import { once, oncePerProcess } from '../source/once';
import { isGiven, providers } from './provided';

/** What the lexer finds in a file of plain JavaScript. */
interface Scan {
  readonly hasModuleSyntax: boolean;
  /** Undefined stands for an `import()` of a computed name. */
  readonly specifiers: readonly (string | undefined)[];
}

const NOTHING: Scan = { hasModuleSyntax: false, specifiers: [] };
const scans = oncePerProcess('scans', () => new Map<string, Scan>());
const lexer = once((): typeof import('es-module-lexer/minimal') =>
  require('es-module-lexer/minimal'),
);
/** The lexer's numbers for kinds of import. */
const [DYNAMIC, META] = [2, 3];

function lex(source: string): Scan {
  const [imports, exports] = lexer().parse(source);
  return {
    hasModuleSyntax: exports.length > 0 || imports.some(({ t }) => t !== DYNAMIC),
    specifiers: imports.filter(({ t }) => t !== META).map(({ n }) => n),
  };
}

export function scan(file: string, source?: string): Scan {
  let found = scans.get(file);
  try {
    const text = found ? '' : (source ?? readFileSync(file, 'utf8'));
    found ??= /\b(?:import|export)\b/.test(text) ? lex(text) : NOTHING;
  } catch {
    // Loading it will say what is wrong with it.
    found = NOTHING;
  }
  scans.set(file, found);
  return found;
}

/** Where an import leads without our help. */
type Target =
  | { readonly kind: 'nowhere' | 'elsewhere' }
  | { readonly kind: 'project'; readonly file: string }
  | { readonly kind: 'package'; readonly needs: readonly string[] };

const packageTargets = new Map<string, Target>();

function packageTarget(specifier: string, importer: string): Target {
  const require = createRequire(importer);
  const name = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? '';
  if (/^(?:gunner$|@gunner\/)/.test(name)) return { kind: 'elsewhere' };
  try {
    const manifest = require.resolve
      .paths(name)
      ?.map(folder => join(folder, name, 'package.json'))
      .find(isFile);
    if (manifest && isInstalled(realpathSync(manifest))) {
      const { dependencies, peerDependencies } = JSON.parse(readFileSync(manifest, 'utf8'));
      return { kind: 'package', needs: Object.keys({ ...dependencies, ...peerDependencies }) };
    }
    const file = require.resolve(specifier);
    return isInstalled(file) || isGunner(file) ? { kind: 'elsewhere' } : { kind: 'project', file };
  } catch {
    return { kind: 'nowhere' };
  }
}

function targetOf(specifier: string, importer: string): Target {
  if (isRelative(specifier) || /^(?:\/|file:)/.test(specifier)) {
    const file = fileURLToPath(new URL(specifier, pathToFileURL(importer)));
    if (!isFile(file)) return { kind: 'nowhere' };
    return isInstalled(file) || isGunner(file) ? { kind: 'elsewhere' } : { kind: 'project', file };
  }
  if (specifier.includes(':')) return { kind: 'elsewhere' };
  const key = `${dirname(importer)}\0${specifier}`;
  const target = packageTargets.get(key) ?? packageTarget(specifier, importer);
  packageTargets.set(key, target);
  return target;
}

/** A file with the project's files that it imports, and whether Node needs our hooks to load them. */
export interface Reach {
  readonly files: ReadonlySet<string>;
  readonly needsHooks: boolean;
}

/**
 * Follows the imports of plain JavaScript. Hooks for `import` must be in place before a file starts
 * to load, and on Node 20 they take a thread, which most projects can do without.
 */
export function reachOf(entry: string): Reach {
  const files = new Set([entry]);
  let needsHooks = false;
  for (const file of files) {
    needsHooks ||= needsCompiler(file);
    for (const specifier of /\.[cm]?js$/.test(file) ? scan(file).specifiers : []) {
      const builtin = specifier && builtinId(specifier);
      if (builtin) allowCompiledPrograms(builtin);
      if (specifier === undefined || isGiven(specifier, file)) needsHooks = true;
      else if (!builtin) {
        const target = targetOf(specifier, file);
        if (target.kind === 'project') files.add(target.file);
        // It may be an alias or TypeScript, or a plug-in of the runner that we stand in for.
        needsHooks ||=
          target.kind === 'nowhere' ||
          (target.kind === 'package' && target.needs.some(name => providers.has(name)));
      }
    }
  }
  return { files, needsHooks };
}

export function forgetScans(): void {
  scans.clear();
}
