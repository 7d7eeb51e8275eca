import { awaited, type Check } from './check';
import { type CallSite, callSite, MISUSE, WrongArgument } from './failure';

/** One use of `matchesSnapshot` or `matchesInlineSnapshot`. */
export interface SnapshotCall {
  readonly inline: boolean;
  /** The snapshot's name or, for an inline one, its text. */
  readonly argument: string | undefined;
  /** Its first frame is the matcher's call. */
  readonly site: CallSite;
}

/** Why a value does not match its snapshot. */
export interface SnapshotMismatch {
  readonly message: string;
  readonly actual?: unknown;
  readonly expected?: unknown;
  /** Marks an error in the test itself, which is never taken for an expected failure. */
  readonly code?: typeof MISUSE;
}

/**
 * Is called inside the matcher's call. The function that it returns is given the value, once a
 * promise has fulfilled, and returns `undefined` if that matches.
 */
export type SnapshotMatcher = (
  call: SnapshotCall,
) => (value: unknown) => SnapshotMismatch | undefined;

let load: (() => SnapshotMatcher) | undefined;

/** Says where `expect` gets its snapshot matchers from. `loader` is not called until one is used. */
export function provideSnapshots(loader: () => SnapshotMatcher): void {
  load = loader;
}

const NOT_PROVIDED =
  "Snapshots are not part of Gunner's core. Import expect from 'gunner' or '@gunner/runner', " +
  'or give provideSnapshots() the matcher from @gunner/snapshot.';

const snapshotCheck =
  (inline: boolean): Check =>
  (value, args, negated, origin, matcher) => {
    const [argument] = args;
    if (argument !== undefined && typeof argument !== 'string') {
      throw new WrongArgument(
        inline ? 'a string, or no argument' : 'a string as the name',
        argument,
      );
    }
    if (!load) return { message: NOT_PROVIDED, code: MISUSE };
    const compare = load()({ inline, argument, site: callSite(matcher) });
    return awaited(result => compare(result))(value, args, negated, origin, matcher);
  };

export const matchesSnapshot = snapshotCheck(false);
export const matchesInlineSnapshot = snapshotCheck(true);
