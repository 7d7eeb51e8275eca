import type { TestInfo } from '@gunner/core';

/*
 * A key reads `group > test #2.1 [name] 1`. `#2.1` marks the first such test in the second group of
 * that title, and is left out where nothing is repeated. The name is the one given to the matcher,
 * and the last number counts the test's snapshots of that name.
 */

type Titled = Pick<TestInfo, 'path' | 'title'>;

/** Keeps a title from being read as the signs around it. */
const escapeTitle = (title: string): string => title.replace(/\\|(?<=^| )[>#[]/g, '\\$&');

const titlesOf = ({ path, title }: Titled): string => [...path, title].map(escapeTitle).join(' > ');

/** A key without its last number. `occurrence` tells apart suites and tests of one title. */
export function keyName(test: Titled, occurrence: readonly number[], name?: string): string {
  const first = occurrence.findIndex(use => use > 1);
  const repeat = first < 0 ? '' : ` #${occurrence.slice(first).join('.')}`;
  return `${titlesOf(test)}${repeat}${name === undefined ? '' : ` [${name}]`}`;
}

/** Whether a key is of a test with these titles, or of one of its subtests. */
export function isKeyOf(test: Titled, key: string): boolean {
  const titles = titlesOf(test);
  return key.startsWith(titles) && /^ (?:\d+$|[>#[])/.test(key.slice(titles.length));
}
