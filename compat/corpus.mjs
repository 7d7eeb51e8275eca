import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, join, relative, resolve } from 'node:path';

export const checkout = resolve(import.meta.dirname, '..');

/** A mistake in how the comparison was started. It is printed without a stack. */
export class UsageError extends Error {}

/** The suites that the corpus folder lists. */
export function readCorpus(folder) {
  const list = join(folder, 'suites.json');
  if (!existsSync(list)) {
    throw new UsageError(
      `There is no corpus in ${folder}: it has no suites.json. The corpus is kept outside this ` +
        'repository. Name its folder with --corpus <folder>; compat/README.md says what it holds.',
    );
  }
  return JSON.parse(readFileSync(list, 'utf8'));
}

/** Has the corpus unpack and install a suite, unless it has done so. Gives the suite's folder. */
export function prepare(suite, corpus, target) {
  const way = relative(checkout, target);
  if (!way.startsWith('..') && !isAbsolute(way)) {
    throw new UsageError(
      `${target} is inside the checkout, whose packages the suites would then find. Give --prepared another folder.`,
    );
  }
  const folder = join(target, suite.name);
  if (!existsSync(join(folder, '.prepared'))) {
    console.log(`Installing ${suite.package} in ${folder}`);
    execFileSync(process.execPath, [join(corpus, 'prepare'), target, suite.name], {
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  }
  return folder;
}
