import type { Test } from '../model/runnable';
import type { Suite } from '../model/suite';

/**
 * Of the tests and suites that are marked `only`, those that count. A mark inside a suite narrows
 * the suite's own mark, and a suite that has marked tests runs none of its nested suites.
 */
export function exclusiveIn(suite: Suite, marked: ReadonlySet<Test | Suite>): (Test | Suite)[] {
  const tests = suite.tests.filter(test => marked.has(test));
  if (tests.length > 0) return tests;
  const inside = suite.suites.flatMap(nested => exclusiveIn(nested, marked));
  return inside.length === 0 && marked.has(suite) ? [suite] : inside;
}
