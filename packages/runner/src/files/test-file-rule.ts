import { readFileSync } from 'node:fs';
import { portable } from './patterns';

const NAMED_AS_TEST = /\.(?:test|spec)\.[^/]+$/;
const IN_TEST_FOLDER = /(?:^|\/)tests?\//;
const IN_FIXTURES = /(?:^|\/)(?:fixtures|__fixtures__)\//;
const TEST_API =
  /^(?:(?:gunner|@gunner|@klenty\/gunner|tape|japa|vitest|mocha)(?:\/.*)?|@jest\/globals|node:test)$/;

function importsTestApi(path: string): boolean {
  // Most fixtures do not even mention one, and those need no parser.
  const quoted = readFileSync(path, 'utf8').matchAll(/(?<=['"`])[\w@/:.-]+(?=['"`])/g);
  if (![...quoted].some(([text]) => TEST_API.test(text))) return false;
  const { outlineOf }: typeof import('@gunner/loader') = require('@gunner/loader');
  return outlineOf(path).imports.some(({ specifier }) => TEST_API.test(specifier));
}

/** Whether a script is there for tests to use: under fixtures, with nothing to say that it is a test. */
function isFixture(path: string, cwd: string): boolean {
  const file = portable(cwd, path);
  return IN_FIXTURES.test(file) && !NAMED_AS_TEST.test(file) && !importsTestApi(path);
}

/** Whether a script that was found in a folder is a test file, where no runner's settings say. */
export function isTestFile(path: string, cwd: string): boolean {
  const file = portable(cwd, path);
  return NAMED_AS_TEST.test(file) || (IN_TEST_FOLDER.test(file) && !isFixture(path, cwd));
}
