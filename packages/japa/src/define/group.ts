import type { HookKind, Suite } from '@gunner/core';
import { check, rules } from '../options/arguments';
import { complete, type Done } from './done';

const NO_LIMIT = { timeout: 0 };

/** A group's hook. If it declares `done`, the hook ends when that is called. */
export type HookCallback = (done: Done) => unknown;

/** What the function of `test.group` receives. Hooks have no time limit. */
export class Group {
  readonly title: string;
  readonly #suite: Suite;
  /** A group without tests runs no hooks, so they wait here for its first. */
  #waitingHooks: (() => void)[] | undefined = [];

  /** @internal */
  constructor(suite: Suite) {
    this.title = suite.title;
    this.#suite = suite;
    suite.options = { ...suite.options, alwaysRunHooks: false };
  }

  /** Sets the time limit of the group's tests in milliseconds, or none for 0. */
  timeout(ms: number): this {
    check('group.timeout', 'the limit', ms, rules.time);
    if (!this.#waitingHooks) {
      throw new Error(`group.timeout() came after a test of "${this.title}". Move it above them.`);
    }
    this.#suite.options = { ...this.#suite.options, timeout: ms };
    return this;
  }

  /** Runs once, before the group's tests. */
  before(callback: HookCallback): this {
    return this.#hook('group.before', 'start', callback);
  }

  /** Runs once, after the group's tests. */
  after(callback: HookCallback): this {
    return this.#hook('group.after', 'end', callback);
  }

  /** Runs before each of the group's tests. */
  beforeEach(callback: HookCallback): this {
    return this.#hook('group.beforeEach', 'before', callback);
  }

  /** Runs after each of the group's tests. */
  afterEach(callback: HookCallback): this {
    return this.#hook('group.afterEach', 'after', callback);
  }

  /** @internal The suite to add a test to. */
  open(): Suite {
    if (this.#waitingHooks) {
      this.#suite.options = { ...this.#suite.options, alwaysRunHooks: undefined };
      for (const add of this.#waitingHooks) add();
      this.#waitingHooks = undefined;
    }
    return this.#suite;
  }

  #hook(call: string, kind: HookKind, callback: HookCallback): this {
    check(call, 'the hook', callback, rules.function);
    const body = (): unknown => complete(callback, callback.length === 1);
    const add = (): void => {
      if (kind === 'start' || kind === 'end') this.#suite.hook(kind, body, NO_LIMIT);
      else this.#suite.hook(kind, body, NO_LIMIT);
    };
    if (this.#waitingHooks) this.#waitingHooks.push(add);
    else add();
    return this;
  }
}
