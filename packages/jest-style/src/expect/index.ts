import { current } from '@gunner/core';
import { chai, customMatchers, getCustomEqualityTesters, getState, setState } from '@vitest/expect';
import type { TestFile, TestRecord } from '../file/test-file';
import {
  type Callback,
  type CallSite,
  callSite,
  isCallback,
  isRecord,
  misuse,
} from '../file/values';
import type { Snapshots } from '../snapshots';
import { extend, toHaveBeenExhausted } from './custom-matchers';
import { patternsOf } from './equality';
import { type Expectation, observed } from './expectation';
import { Ledger } from './ledger';
import { chaiForFile, resetLibrary, staticMethods } from './library';
import { polling } from './poll';
import { reusable } from './reusable';
import { applyRunnerRules } from './runner-rules';

const { flag } = chai.util;

/** What `expect.poll` needs of fake timers. */
export interface Clock {
  isFakeTimers(): boolean;
  advanceTimersByTime(ms: number): unknown;
}

/** The `expect` of one test file. */
export class FileExpect {
  /** The one that finds its test by itself. */
  readonly expect: Callback;
  private readonly ledgers = new WeakMap<TestRecord, Ledger>();
  private readonly outsideTests: Ledger;

  constructor(
    private readonly file: TestFile,
    private readonly snapshots: Snapshots,
    private readonly clock?: Clock,
  ) {
    this.outsideTests = new Ledger(file);
    this.expect = this.create(() => file.currentTest());
    resetLibrary(this.expect);
    this.addSharedMembers();
    this.addSnapshotMatchers();
    applyRunnerRules(file.differences);
    Object.assign(chai.config, file.settings.chai);
    file.beforeAttempt(test => this.ledgers.set(test, new Ledger(file)));
    file.onEnd(() => {
      const [error] = this.outsideTests.unfinished();
      if (error) throw error;
    });
  }

  /** What the runner's module exports of all this. */
  exports(): Record<string, unknown> {
    const { expect } = this;
    if (!this.file.differences.exportsChai) return { expect };
    return { expect, assert: chai.assert, should: chai.should, chai: chaiForFile() };
  }

  ledgerOf(test: TestRecord | undefined): Ledger {
    return (test && this.ledgers.get(test)) ?? this.outsideTests;
  }

  /** The `expect` of a test's context. */
  boundTo(test: TestRecord): Callback {
    return Object.setPrototypeOf(
      this.create(() => test),
      this.expect,
    );
  }

  private begin(test: TestRecord | undefined, site: CallSite, kind?: 'soft' | 'poll'): Expectation {
    const chains = this.file.differences.exportsChai;
    const [soft, polls] = [kind === 'soft', kind === 'poll'];
    const expectation = { test, site, soft, polls, chains, matched: false, floating: false };
    this.ledgerOf(test).add(expectation);
    current()?.countAssertion();
    return expectation;
  }

  private create(testOf: () => TestRecord | undefined): Callback {
    const { file, clock } = this;
    const assertion = (expectation: Expectation, value: unknown, message: unknown): object => {
      const made = chai.expect(value, typeof message === 'string' ? message : undefined);
      flag(made, 'expectation', expectation);
      return made;
    };
    const expect = (value: unknown, message: unknown): object => {
      if (message !== undefined && !file.differences.expectTakesMessage) {
        throw misuse('expect takes one argument. Pass the expected value to a matcher.');
      }
      let expectation = this.begin(testOf(), callSite(expect));
      const start = (): object => {
        if (expectation.matched) expectation = this.begin(testOf(), expectation.site);
        return observed(expectation, assertion(expectation, value, message));
      };
      const lookedUp = (name: string): void => {
        expectation.method = name;
      };
      return file.differences.exportsChai ? start() : reusable({ start, lookedUp });
    };
    const soft = (value: unknown, message: unknown): object => {
      const expectation = this.begin(testOf(), callSite(soft), 'soft');
      return observed(expectation, assertion(expectation, value, message));
    };
    const poll = (source: unknown, given: unknown): object => {
      if (!isCallback(source)) throw misuse('expect.poll needs a function to call.');
      const options = { ...file.settings.poll, ...(isRecord(given) ? given : {}) };
      const expectation = this.begin(testOf(), callSite(poll), 'poll');
      return polling(expectation, source, {
        interval: Number(options.interval ?? 50),
        timeout: Number(options.timeout ?? 1000),
        strictTimeout: file.differences.pollTimeoutIsStrict,
        assertionOn: value => assertion(expectation, value, Reflect.get(options, 'message')),
        advance: ms => clock?.isFakeTimers() && clock.advanceTimersByTime(ms),
      });
    };
    const assertions = (count: number): void => {
      this.ledgerOf(testOf()).exactly = { count, site: callSite(assertions) };
    };
    const hasAssertions = (): void => {
      this.ledgerOf(testOf()).some = callSite(hasAssertions);
    };
    return Object.assign(expect, {
      soft,
      poll,
      assertions,
      hasAssertions,
      getState: () => ({
        ...Reflect.apply(getState, null, [this.expect]),
        ...this.state(testOf()),
      }),
    });
  }

  private state(test: TestRecord | undefined): object {
    const { count, exactly, some } = this.ledgerOf(test);
    return {
      assertionCalls: count,
      expectedAssertionsNumber: exactly?.count ?? null,
      isExpectingAssertions: some !== undefined,
      currentTestName: test?.titles.join(this.file.differences.titleSeparator),
      testPath: this.file.path,
      snapshotState: this.snapshots.state,
    };
  }

  private addSharedMembers(): void {
    const { expect, file } = this;
    const store = (state: unknown): void => Reflect.apply(setState, null, [state, expect]);
    store({ suppressedErrors: [] });
    let addedTesters = 0;
    Object.assign(expect, staticMethods(), {
      assert: chai.assert,
      ...patternsOf(file.differences, false),
      not: {
        ...Reflect.get(chai.expect, 'not'),
        ...patternsOf(file.differences, true),
      },
      setState: (state: { readonly assertionCalls?: number }): void => {
        const ledger = this.ledgerOf(file.currentTest());
        ledger.count = state.assertionCalls ?? ledger.count;
        store(state);
      },
      extend: (matchers: unknown) => extend(expect, matchers, () => this.state(file.currentTest())),
      addEqualityTesters(testers: unknown): void {
        if (!Array.isArray(testers)) throw misuse('expect.addEqualityTesters needs an array.');
        // The user's are asked in the order given, and before the runner's own.
        getCustomEqualityTesters().splice(addedTesters, 0, ...testers);
        addedTesters += testers.length;
      },
      addSnapshotSerializer: (serializer: unknown) => this.snapshots.addSerializer(serializer),
      unreachable: (message?: string) =>
        chai.assert.fail(`expected${message ? ` "${message}" ` : ' '}not to be reached`),
    });
    extend(expect, { ...customMatchers, toHaveBeenExhausted }, () => ({}));
  }

  private addSnapshotMatchers(): void {
    const { matchers } = this.snapshots;
    for (const [name, matcher] of Object.entries({
      ...matchers,
      matchSnapshot: matchers.toMatchSnapshot,
    })) {
      if (!matcher) continue;
      Reflect.set(chai.Assertion.prototype, name, function (this: object, ...args: unknown[]) {
        if (flag(this, 'negate')) throw misuse(`${name} cannot be used with .not.`);
        const { test, matcherSite: site = new Error(name) }: Expectation = flag(
          this,
          'expectation',
        );
        const promise = flag(this, 'promise') ?? '';
        return matcher({ received: flag(this, 'object'), promise, test, site }, ...args);
      });
    }
  }
}
