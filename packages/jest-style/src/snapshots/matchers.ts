import { current } from '@gunner/core';
import { mismatchOf } from '@gunner/snapshot';
import type { TestRecord } from '../file/test-file';
import type { FileSnapshots, Outcome } from './file-snapshots';
import { errorSnapshot, thrownBy, withProperties } from './received';

/** One use of a snapshot matcher. */
export interface SnapshotCall {
  /** For `resolves` and `rejects`, what the promise settled with. */
  readonly received: unknown;
  readonly promise: '' | 'resolves' | 'rejects';
  readonly test: TestRecord | undefined;
  /** Made during the user's call of the matcher. */
  readonly site: Error;
}

/** Throws an error with `actual` and `expected` if the snapshot does not match. */
export type SnapshotMatcher = (call: SnapshotCall, ...args: unknown[]) => void | Promise<void>;

function optionalText(matcher: string, what: string, value: unknown): string | undefined {
  if (value === undefined || typeof value === 'string') return value;
  throw new TypeError(`The ${what} of ${matcher} must be a string, but is ${typeof value}.`);
}

/** Whether the arguments start with property matchers, and not with the hint or snapshot. */
const hasProperties = ([first]: unknown[]): boolean =>
  first !== undefined && typeof first !== 'string';

export function matchersFor(snapshots: FileSnapshots): Record<string, SnapshotMatcher> {
  const { differences } = snapshots;

  function assertPassed(outcome: Outcome): void {
    if (outcome.pass) return;
    const { message, ...compared } = mismatchOf(outcome, outcome.key);
    const error = Object.assign(new Error(message), compared);
    const running = differences.goesOnAfterMismatch ? current() : undefined;
    if (!running) throw error;
    running.fail(error);
  }

  // A snapshot's number is taken before its value is made, so a failure does not shift later ones.
  function keyed(matcher: string, { test }: SnapshotCall, hint: unknown, value: () => unknown) {
    if (!test && !differences.snapshotsOutsideTests) {
      throw new Error(`${matcher} names its snapshot after the test, so call it inside a test.`);
    }
    const name = snapshots.nameOf(test, optionalText(matcher, 'hint', hint));
    const key = snapshots.nextKey(test, name);
    assertPassed(snapshots.compare(test, key, value()));
  }

  function inline(
    method: string,
    { test, site }: SnapshotCall,
    [argument, args]: [number, unknown[]],
    value: () => unknown,
  ) {
    const snapshot = optionalText(method, 'snapshot', args[argument]);
    const hint = args[argument + 1];
    snapshots.nextKey(test, snapshots.nameOf(test, typeof hint === 'string' ? hint : undefined));
    assertPassed(snapshots.compareInline(test, value(), { snapshot, site, method, argument }));
  }

  const given = (matcher: string, call: SnapshotCall, args: unknown[]) => () =>
    hasProperties(args) ? withProperties(matcher, call.received, args[0]) : call.received;

  const thrown = (matcher: string, call: SnapshotCall) => () => {
    const isSettled = call.promise !== '' && typeof call.received !== 'function';
    const error = isSettled ? call.received : thrownBy(matcher, call.received);
    return errorSnapshot(error, differences.errorSnapshot);
  };

  const shared: Record<string, SnapshotMatcher> = {
    toMatchSnapshot(call, ...args) {
      const name = 'toMatchSnapshot';
      keyed(name, call, typeof args[0] === 'string' ? args[0] : args[1], given(name, call, args));
    },
    toMatchInlineSnapshot(call, ...args) {
      const name = 'toMatchInlineSnapshot';
      inline(name, call, [hasProperties(args) ? 1 : 0, args], given(name, call, args));
    },
    toThrowErrorMatchingSnapshot(call, hint) {
      const name = 'toThrowErrorMatchingSnapshot';
      keyed(name, call, hint, thrown(name, call));
    },
    toThrowErrorMatchingInlineSnapshot(call, ...args) {
      const name = 'toThrowErrorMatchingInlineSnapshot';
      inline(name, call, [0, args], thrown(name, call));
    },
  };
  if (!differences.fileSnapshots) return shared;

  const toMatchFileSnapshot: SnapshotMatcher = async ({ test, received }, path, hint) => {
    const name = 'toMatchFileSnapshot';
    if (typeof path !== 'string' || !path) throw new TypeError(`${name} needs the file's path.`);
    snapshots.nextKey(test, snapshots.nameOf(test, optionalText(name, 'hint', hint)));
    assertPassed(snapshots.compareFile(test, path, received));
  };
  return { ...shared, toMatchFileSnapshot };
}
