import type { TestInfo } from '../events/payloads';
import type { SuiteRunOptions } from './options';

function matchesTags(tags: readonly string[], filter: readonly string[]): boolean {
  const wanted = filter.filter(tag => !tag.startsWith('!'));
  if (filter.some(tag => tag.startsWith('!') && tags.includes(tag.slice(1)))) return false;
  return wanted.length === 0 || wanted.some(tag => tags.includes(tag));
}

function matchesGrep(test: TestInfo, grep: string | RegExp): boolean {
  const name = [...test.path, test.title].join(' ');
  if (typeof grep === 'string') return name.includes(grep);
  // The title alone counts too, so that ^ works. `search` keeps no state in a /g pattern.
  return name.search(grep) >= 0 || test.title.search(grep) >= 0;
}

/** Whether a test passes `grep` and `tags`. */
export function matches(test: TestInfo, { grep, tags }: SuiteRunOptions): boolean {
  if (grep !== undefined && !matchesGrep(test, grep)) return false;
  return tags === undefined || matchesTags(test.tags, typeof tags === 'string' ? [tags] : tags);
}

/** A line inside a test stands for the test, which is the last thing defined at or above it. */
export function nearestLines(wanted: readonly number[], defined: readonly number[]): Set<number> {
  const above = (line: number): number =>
    defined.reduce((best, at) => (at > 0 && at <= line && at > best ? at : best), -1);
  return new Set(wanted.map(above));
}
