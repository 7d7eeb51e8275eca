import { dirname, join } from 'node:path';
import { compileFunction } from 'node:vm';
import { readSource } from '@gunner/loader';
import { existsSync } from '../config/file-system';
import { manifestIn } from '../config/locations';
import { listOf, type Section } from '../config/section';

/** A quick first look. It also finds such statements in comments and strings. */
const MODULE_STATEMENT =
  /(?:^|[;}])[ \t]*(?:import\s*[{*"']|import\s+[\w$]+\s*(?:,|from\b)|export\s*[{*]|export\s+(?:default|const|let|var|function|class|async)\b)/m;

function remembered(find: (path: string) => boolean): (path: string) => boolean {
  const known = new Map<string, boolean>();
  return path => {
    const found = known.get(path) ?? find(path);
    known.set(path, found);
    return found;
  };
}

const declaresModules: (folder: string) => boolean = remembered(folder => {
  if (folder.endsWith('node_modules')) return false;
  return existsSync(join(folder, 'package.json'))
    ? manifestIn(folder).type === 'module'
    : dirname(folder) !== folder && declaresModules(dirname(folder));
});

function isCommonJs(source: string): boolean {
  try {
    return !MODULE_STATEMENT.test(source) || Boolean(compileFunction(source));
  } catch {
    return false;
  }
}

/** Whether an installed file is an ES module although its package does not say so. */
const isForBundlers = remembered(
  path =>
    path.endsWith('.js') &&
    !declaresModules(dirname(path)) &&
    existsSync(path) &&
    !isCommonJs(readSource(path)),
);

function matcherOf(config: Section, keys: readonly string[]): (path: string) => boolean {
  const patterns = keys.flatMap(key => listOf(config.get(key)));
  return path =>
    patterns.some(pattern =>
      pattern instanceof RegExp
        ? path.search(pattern) >= 0
        : pattern === true || path.includes(`/node_modules/${String(pattern).replace(/\*.*/, '')}`),
    );
}

/** Whether Vitest gives a module to Vite. It leaves to Node the installed files that are made for Node. */
export function inlinedBy(config: Section): (path: string) => boolean {
  const isInline = matcherOf(config, [
    'test.server.deps.inline',
    'test.deps.inline',
    'ssr.noExternal',
  ]);
  const isExternal = matcherOf(config, ['test.server.deps.external', 'test.deps.external']);
  return given => {
    const path = given.replaceAll('\\', '/');
    if (!path.includes('/node_modules/') || !/\.(?:[cm]?js|json|node)$/.test(path)) return true;
    return isInline(path) || (!isExternal(path) && isForBundlers(path));
  };
}
