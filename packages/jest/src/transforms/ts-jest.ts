import { type Fields, fieldsAt, isFields, type Options } from '../config/options';
import { nearestFile } from '../config/packages';
import type { Extra, StandIn } from './stand-in';

const EXTRAS = ['astTransformers', 'babelConfig', 'stringifyContentPathRegex', 'compiler'];

export function standInForTsJest(options: Options, given: Fields): StandIn | Extra {
  const own = { ...fieldsAt(options.fields, 'globals', 'ts-jest'), ...given };
  const extra = EXTRAS.find(key => own[key]);
  if (extra) return { extra: `the option ${extra}` };

  const tsconfig = own.tsconfig ?? own.tsConfig;
  const checksTypes = own.diagnostics !== false && own.isolatedModules !== true;
  return {
    // ts-jest takes one tsconfig for all files, whichever files that includes.
    tsconfig:
      typeof tsconfig === 'string'
        ? options.path(tsconfig)
        : nearestFile(options.root, 'tsconfig.json'),
    importsInPlace: true,
    compilerOptions: isFields(tsconfig) ? tsconfig : {},
    notice: checksTypes
      ? 'Gunner compiles TypeScript without checking types, which ts-jest does. Run `tsc --noEmit` for that.'
      : undefined,
  };
}
