import type { Suite } from '../define/suite';
import { GunnerError } from '../errors/gunner-error';
import { nearest } from '../values/nearest';

/** The error for tests and suites that are marked `only` where that is not allowed. */
export function onlyError(marked: Iterable<{ title: string }>): GunnerError {
  const titles = Array.from(marked, ({ title }) => `"${title}"`).join(', ');
  return new GunnerError(
    'ONLY',
    `"only" leaves other tests out, which is not allowed in CI. Remove it from ${titles}, or pass allowOnly (--allow-only).`,
  );
}

/** An error for each title that a hook names and no test has. */
export function* unknownTitles(suite: Suite): Generator<GunnerError> {
  if (suite.titledHooks.size > 0) {
    const tests = suite.children.filter(child => child.kind === 'test');
    const titles = new Set(tests.map(test => test.title));
    for (const title of suite.titledHooks.keys()) {
      if (titles.has(title)) continue;
      const guess = nearest(title, titles);
      const hint = guess ? `Did you mean "${guess}"?` : 'Correct the title, or remove the hook.';
      const message = `A hook names the test "${title}", but its suite has no such test. ${hint}`;
      yield new GunnerError('UNKNOWN_TITLE', message);
    }
  }
  for (const nested of suite.nested) yield* unknownTitles(nested);
}
