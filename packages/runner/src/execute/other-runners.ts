/** The modules by which tests are defined for runners that the command does not stand in for. */
const OTHER_RUNNERS = [
  ...[
    '@hapi/lab',
    '@japa/runner',
    '@playwright/test',
    '@rstest/core',
    'ava',
    'baretest',
    'brittle',
  ],
  ...['bun:test', 'jasmine', 'poku', 'qunit', 'tap', 'uvu', 'zora'],
];

/** Node lists the internal modules that it has loaded, and loads a reporter for the first test. */
function hasNodeTestRun(): boolean {
  const loaded: unknown = Reflect.get(process, 'moduleLoadList');
  const isReporter = (name: unknown): boolean =>
    /test_runner\/reporter\/(?:tap|spec)/.test(`${name}`);
  return Array.isArray(loaded) && loaded.some(isReporter);
}

let nodeTestWasSeen = false;

/** The runner that a file without tests for us has defined its tests for, if any. */
export function otherRunnerOf(path: string): string | undefined {
  if (!nodeTestWasSeen && hasNodeTestRun()) {
    nodeTestWasSeen = true;
    return 'node:test';
  }
  const { outlineOf }: typeof import('@gunner/loader') = require('@gunner/loader');
  const definesTests = (names: readonly string[]): boolean => names.some(name => name !== 'mock');
  return outlineOf(path).imports.find(
    ({ specifier, names }) => OTHER_RUNNERS.includes(specifier) && definesTests(names),
  )?.specifier;
}
