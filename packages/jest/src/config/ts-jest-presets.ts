import type { Fields } from './options';

/*
 * What ts-jest's presets amount to. They are known here so that ts-jest, and with it the TypeScript
 * compiler, need be neither installed nor loaded.
 */

function preset(languages: string, esm: boolean, options: Fields = {}): Fields {
  const tsJest = ['ts-jest', { ...options, ...(esm && { useESM: true }) }];
  const transform = {
    ...(languages === 'js-with-ts' && { '^.+\\.m?jsx?$': tsJest }),
    ...(languages === 'js-with-babel' && { '^.+\\.m?jsx?$': 'babel-jest' }),
    '^.+\\.m?tsx?$': tsJest,
  };
  return { transform, ...(esm && { extensionsToTreatAsEsm: ['.ts', '.tsx', '.mts'] }) };
}

const PRESET_NAME =
  /^ts-jest(?:\/presets\/(default|js-with-ts|js-with-babel)(-esm)?(?:-legacy)?)?$/;

export function tsJestPreset(name: string): Fields | undefined {
  const match = PRESET_NAME.exec(name);
  return match ? preset(match[1] ?? 'default', match[2] !== undefined) : undefined;
}

/** Turns the `paths` of a tsconfig into a `moduleNameMapper`. */
function pathsToModuleNameMapper(paths: Record<string, string[]>, { prefix = '' } = {}): Fields {
  const folder = prefix.replace(/(?<=[^/])$/, '/');
  return Object.fromEntries(
    Object.entries(paths).map(([from, targets]) => [
      `^${from.replace(/[$()+.?[\\\]^{|}]/g, '\\$&').replace('*', '(.*)')}$`,
      targets.map(target => folder + target.replace('*', () => '$1')),
    ]),
  );
}

const LANGUAGES = { Default: 'default', JsWithTs: 'js-with-ts', JsWithBabel: 'js-with-babel' };

/** What configuration files import from `ts-jest`. */
export const TS_JEST_EXPORTS: Fields = {
  pathsToModuleNameMapper,
  ...Object.fromEntries(
    Object.entries(LANGUAGES).flatMap(([name, languages]) => [
      [`create${name}Preset`, (options?: Fields) => preset(languages, false, options)],
      [`create${name}EsmPreset`, (options?: Fields) => preset(languages, true, options)],
    ]),
  ),
};
