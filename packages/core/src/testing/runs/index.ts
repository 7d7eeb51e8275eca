import { awkwardText } from './awkward-text';
import { failures } from './failures';
import { hookErrors } from './hook-errors';
import { nested } from './nested';
import { passes, retries } from './outcomes';
import { cancelled, empty, sharded } from './whole-run-cases';

/** Ready-made runs for `play`. Their times and durations are fixed. */
export const runs = {
  /** A green run: hooks, output, a slow test, tags, skips, a todo and an expected failure. */
  passes,
  /** Compared values, a cause, an AggregateError, a thrown string and a timeout, with source text. */
  failures,
  /** A test that passes on its second attempt, and one that fails all three. */
  retries,
  /** A failure in each kind of hook, and in a teardown. */
  hookErrors,
  /** Suites in suites, one without a title, and subtests with assertions and a comment. */
  nested,
  /** Markup, line ends, escape codes, NUL, half a surrogate pair, and empty and repeated titles. */
  awkwardText,
  /** Cancelled in the middle of a test. */
  cancelled,
  /** One shard of a shuffled run: several files, of which one does not load. */
  sharded,
  /** A run that fails because it has no tests. */
  empty,
} as const;
