import { current, type Running, type Scope } from '@gunner/core';
import type { Undo } from '../spies/property';

/** A test, hook or file that has replaced something, and has not ended. */
interface Claim {
  readonly scope: Scope;
  readonly name: string;
}

const claims = new WeakMap<object, Map<PropertyKey, Set<Claim>>>();

/** An error for a wrong use of `mock`. It fails a test that is expected to fail, too. */
export const misuse = (message: string): Error =>
  Object.assign(new TypeError(message), { code: 'GUNNER_MISUSE' });

function nameOf({ test, scope }: Running): string {
  if (test) return `the test "${test.title}"`;
  return scope.kind === 'suite' ? 'a hook of a suite' : 'code outside any test';
}

function isWithin(inner: Scope | undefined, outer: Scope): boolean {
  return inner !== undefined && (inner === outer || isWithin(inner.parent, outer));
}

/** The test, hook or file that is calling. Outside any run there is none, and mocks last. */
export function caller(call: string): Running | undefined {
  const running = current();
  if (running?.scope.ended) {
    throw misuse(`${call} came after ${nameOf(running)} had ended. Await the code that calls it.`);
  }
  return running;
}

/** Something that all tests of a process share, such as a method or the clock. */
export interface Shared {
  readonly owner: object;
  readonly key: PropertyKey;
  /** What an error calls it. */
  readonly name: string;
}

/**
 * Has `replace` called, and its change undone when the calling test, suite or file ends.
 * Refuses what a concurrent test has replaced, since each would see the other's mock.
 */
export function replaceForNow<Result>(
  call: string,
  { owner, key, name }: Shared,
  replace: () => { result: Result; undo: Undo },
): Result {
  const running = caller(call);
  if (!running) return replace().result;
  const byKey = claims.get(owner) ?? new Map<PropertyKey, Set<Claim>>();
  const held = byKey.get(key) ?? new Set<Claim>();
  const rival = [...held].find(other => !isWithin(running.scope, other.scope));
  if (rival) {
    throw misuse(
      `${call} cannot replace ${name} for ${nameOf(running)}, because ${rival.name} runs at the ` +
        'same time and has already replaced it. Run them one at a time, in a group with ' +
        '{ concurrency: 1 }, or hand each its own mock.fn().',
    );
  }
  const { result, undo } = replace();
  const claim = { scope: running.scope, name: nameOf(running) };
  claims.set(owner, byKey.set(key, held.add(claim)));
  running.scope.defer(() => {
    held.delete(claim);
    undo();
  });
  return result;
}
