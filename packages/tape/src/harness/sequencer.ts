import type { EngineContext } from '@gunner/core';
import { nextTick, nextTurn } from '../platform/runtime';
import type { TestState } from '../test/test-state';

/** What the sequencer needs of its harness. */
export interface SequencerOwner {
  /** Whether the run starts no more tests. */
  isStopped(): boolean;
  /** Whether a top-level test is still to come. */
  hasMore(): boolean;
  /** Gives the engine a subtest of a test that it has open. */
  addToEngine(subtest: TestState): void;
  /** Announces a subtest that starts after the engine has closed its parent. */
  announce(subtest: TestState): void;
  activeChanged(): void;
}

/**
 * Tells the engine when to go on to the next test, so that tests start when tape would start them.
 *
 * The engine waits for one test's body at a time: the active test. Its body is ended at the moment
 * at which tape would start another test, so a last subtest stays active while its parents end.
 *
 * tape may move on from a test that is not over, as when its parent calls `end` meanwhile. That
 * test is detached: the engine has closed it, and what fails in it from then on fails the run.
 */
export class Sequencer {
  active: TestState | undefined;
  private detached: TestState[] = [];
  /** Whether the last test stays active only because detached tests are not over. */
  private awaitsDetached = false;
  /** The tests whose callbacks are on the call stack. The test after each waits until it returns. */
  private readonly calling: { readonly state: TestState; nextIsDue: boolean }[] = [];
  /** How many of our calls into the engine are on the stack. With none, the engine calls us from a microtask. */
  private engineCalls = 0;

  constructor(private readonly owner: SequencerOwner) {}

  /** The tests that the engine has open, innermost first. */
  get openTests(): TestState[] {
    const openTests = [];
    for (let state = this.active; state; state = state.parent) openTests.push(state);
    return openTests;
  }

  /** The innermost test, open or detached, that is not over yet. */
  get awaited(): TestState | undefined {
    const { openTests, detached } = this;
    return (
      openTests.find(state => !state.ended) ?? [...detached, ...openTests].findLast(isUnsettled)
    );
  }

  /** Makes a test the active one and calls it. The promise never settles: `endActive` ends the body. */
  activate(state: TestState, context: EngineContext): Promise<never> | undefined {
    state.context = context;
    this.active = state;
    this.owner.activeChanged();
    if (this.engineCalls > 0 || !nextTick) this.start(state, false);
    // In a microtask, a test's promises would overtake its `process.nextTick` callbacks.
    else nextTick(() => this.start(state, true));
    return this.active === state ? new Promise(() => {}) : undefined;
  }

  startSubtest(parent: TestState): void {
    const sibling = this.calling.findLast(({ state }) => state.parent === parent);
    if (sibling) sibling.nextIsDue = true;
    else this.nextSubtest(parent, true);
  }

  ended(state: TestState): void {
    if (state.parent) {
      state.parent.subtestEnded();
      return;
    }
    const call = this.calling.findLast(other => other.state === state);
    if (call) call.nextIsDue = true;
    else this.nextTopLevelSoon(state);
  }

  /** Goes on, if only detached tests were holding the run up and they are over now. */
  checkDetached(): void {
    if (!this.awaitsDetached) return;
    this.awaitsDetached = false;
    this.nextTopLevelSoon(this.openTests.at(-1));
  }

  private start(state: TestState, now: boolean): void {
    if (!this.call(state)) return;
    if (state.parent) this.nextSubtest(state.parent, now);
    else this.nextTopLevel(now);
  }

  /** Calls a test's callback. Returns whether the next test became due meanwhile. */
  private call(state: TestState): boolean {
    const call = { state, nextIsDue: false };
    this.calling.push(call);
    try {
      state.test.run();
    } catch (error) {
      state.crash(error);
    }
    this.calling.pop();
    return call.nextIsDue;
  }

  private nextSubtest(parent: TestState, now: boolean): void {
    if (this.owner.isStopped()) {
      this.endActive(now);
      return;
    }
    for (let subtest = parent.takeSubtest(); subtest; subtest = parent.takeSubtest()) {
      const { openTests } = this;
      const depth = openTests.indexOf(parent);
      if (depth >= 0) {
        this.detach(openTests.slice(0, depth));
        this.owner.addToEngine(subtest);
        this.endActive(now);
        return;
      }
      subtest.context = parent.context;
      this.detach([subtest]);
      this.owner.announce(subtest);
      if (!this.call(subtest)) return;
    }
  }

  private nextTopLevelSoon(topLevel: TestState | undefined): void {
    nextTurn(() => this.openTests.at(-1) === topLevel && this.nextTopLevel(true));
  }

  /** Goes on to the next top-level test. */
  private nextTopLevel(now: boolean): void {
    if (!this.owner.hasMore() && this.awaited) {
      this.awaitsDetached = true;
      return;
    }
    const { active } = this;
    if (active?.parent || !active?.settled) this.detach(this.openTests);
    this.active = undefined;
    this.endActive(now, active);
  }

  private detach(states: readonly TestState[]): void {
    if (!states.some(isUnsettled)) return;
    this.detached = [...this.detached, ...states.toReversed()].filter(isUnsettled);
  }

  /** Ends the body that the engine waits for. With `now`, the engine goes on synchronously. */
  private endActive(now: boolean, active = this.active): void {
    this.engineCalls++;
    try {
      active?.context?.end(now);
    } finally {
      this.engineCalls--;
    }
  }
}

function isUnsettled(state: TestState): boolean {
  return !state.settled;
}
