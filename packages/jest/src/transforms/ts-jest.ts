import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Fields, fieldsAt, isFields, type Options } from '../config/options';
import { findModule, nearestFile, readJson } from '../config/packages';
import type { Extra, StandIn } from './stand-in';

const EXTRAS = ['astTransformers', 'babelConfig', 'stringifyContentPathRegex', 'compiler'];
const TYPES_UNCHECKED =
  'Gunner compiles TypeScript without checking types, which ts-jest does. Run `tsc --noEmit` for that.';

/** The `compilerOptions` of a tsconfig over those that it extends. */
function compilerOptionsIn(file: string | undefined, seen: readonly string[] = []): Fields {
  if (!file?.endsWith('.json') || seen.includes(file)) return {};
  const tsconfig = fieldsAt(readJson(file));
  const bases = [tsconfig.extends ?? []].flat().map(name => {
    const base =
      findModule(dirname(file), `${name}/tsconfig.json`) ?? findModule(dirname(file), String(name));
    return compilerOptionsIn(base, [...seen, file]);
  });
  return Object.assign({}, ...bases, fieldsAt(tsconfig, 'compilerOptions'));
}

function hasModuleInterop({ esModuleInterop, module }: Fields, root: string): boolean {
  if (typeof esModuleInterop === 'boolean') return esModuleInterop;
  const manifest = findModule(root, 'typescript/package.json');
  const major = Number.parseInt(String(manifest && fieldsAt(readJson(manifest)).version), 10);
  return major >= 6 || /^(?:node|preserve)/i.test(String(module));
}

export function standInForTsJest(options: Options, given: Fields): StandIn | Extra {
  const own = { ...fieldsAt(options.fields, 'globals', 'ts-jest'), ...given };
  const extra = EXTRAS.find(key => own[key]);
  if (extra) return { extra: `the option ${extra}` };

  const named = own.tsconfig ?? own.tsConfig;
  const compilerOptions = isFields(named) ? named : {};
  // ts-jest takes one tsconfig for all files, whichever files that includes.
  const tsconfig =
    typeof named === 'string' ? options.path(named) : nearestFile(options.root, 'tsconfig.json');
  if (tsconfig && !existsSync(tsconfig)) {
    throw options.error(
      'transform',
      `gives ts-jest the tsconfig ${tsconfig}, which does not exist.`,
    );
  }
  const effective = { ...compilerOptionsIn(tsconfig), ...compilerOptions };
  const checksTypes = own.diagnostics !== false && own.isolatedModules !== true;
  return {
    tsconfig,
    compilerOptions,
    importsInPlace: true,
    esModuleInterop: hasModuleInterop(effective, options.root),
    notice: checksTypes ? TYPES_UNCHECKED : undefined,
  };
}
