import { readFileSync } from 'node:fs';
import { portable } from './patterns';

const NAMED_AS_TEST = /\.(?:test|spec)\.[^/]+$/;
const IN_TEST_FOLDER = /(?:^|\/)tests?\//;
const IN_FIXTURES = /(?:^|\/)(?:fixtures|__fixtures__)\//;
const TEST_API =
  /^(?:(?:gunner|@gunner|@klenty\/gunner|tape|japa|vitest|mocha)(?:\/.*)?|@jest\/globals|node:test)$/;
/** A path, a subpath import, or one of the usual aliases of a project's own folder. */
const OWN_MODULE = /^(?:\.\.?(?:\/|$)|[#~]|@\/)/;
const SCRIPT = /\.[cm]?[jt]sx?$/;
/** A test may get its API from a helper, and that from another. Further away is the code under test. */
const HELPER_DEPTH = 2;

const loader = (): typeof import('@gunner/loader') => require('@gunner/loader');

/** The imports of a file that are a test API, or may lead to one. */
function leadsOf(path: string): string[] {
  const isLead = (specifier: string): boolean =>
    TEST_API.test(specifier) || OWN_MODULE.test(specifier);
  // Most fixtures do not even mention one, and those need no parser.
  const quoted = readFileSync(path, 'utf8').matchAll(/(?<=['"`])[\w@/:.#~-]+(?=['"`])/g);
  if (![...quoted].some(([text]) => isLead(text))) return [];
  const { imports } = loader().outlineOf(path);
  return imports.map(({ specifier }) => specifier).filter(isLead);
}

function importsTestApi(path: string): boolean {
  const depths = new Map([[path, 0]]);
  for (const [file, depth] of depths) {
    const leads = leadsOf(file);
    if (leads.some(specifier => TEST_API.test(specifier))) return true;
    if (depth === HELPER_DEPTH) continue;
    for (const specifier of leads) {
      const helper = loader().resolveModule(specifier, file);
      if (helper && SCRIPT.test(helper) && !depths.has(helper)) depths.set(helper, depth + 1);
    }
  }
  return false;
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
