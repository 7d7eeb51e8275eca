import type { EngineTestOptions } from '@gunner/core';
import type { Group } from './define/group';
import type { Test, TestCallback } from './define/test';
import { check, rules } from './options/arguments';
import type { ConfigureOptions } from './options/configuration';
import { Harness } from './run/harness';

export { Assert } from './assert/assert';
export type { Done } from './define/done';
export type { Group, HookCallback } from './define/group';
export type { Test, TestCallback } from './define/test';
export type { ConfigureOptions, RunnerHook } from './options/configuration';

type Define = (title: string, callback?: TestCallback) => Test;

/** Defines a test. One without a function is reported as still to do. */
interface Japa {
  (title: string, callback?: TestCallback): Test;
  /** Groups the tests that `define` makes, under shared hooks and a shared time limit. */
  group(title: string, define: (group: Group) => unknown): void;
  /** Defines a test that is not run. */
  skip: Define;
  /** Defines a test that is run everywhere but in CI. */
  skipInCI: Define;
  /** Defines a test that is run in CI only. */
  runInCI: Define;
  /** Defines the one test to run. Of several, the last wins. It fails the run in CI. */
  only: Define;
  /** Defines a test that passes when it fails, and fails when it passes or times out. */
  failing: Define & { only: Define };
  /** Sets options for the run. Call it before the first test. */
  configure(options: ConfigureOptions): void;
}

let current: Harness | undefined;

function harness(): Harness {
  if (!current || current.isOver) current = new Harness();
  return current;
}

function isCI(): boolean {
  const ci: typeof import('ci-info') = require('ci-info');
  return ci.isCI;
}

function definer(call: string, marks: () => EngineTestOptions): Define {
  return (title, callback) => {
    check(call, 'the title', title, rules.text);
    if (callback) check(call, 'the second argument', callback, rules.function);
    return harness()
      .start()
      .test(title, callback || undefined, marks());
  };
}

/** Sets options for the run. Call it before the first test. */
export function configure(options: ConfigureOptions): void {
  harness().configure(options);
}

/** Defines a test. One without a function is reported as still to do. */
const test: Japa = Object.assign(
  definer('test', () => ({})),
  {
    group(title: string, define: (group: Group) => unknown): void {
      check('test.group', 'the title', title, rules.text);
      check('test.group', 'the second argument', define, rules.function);
      harness().start().group(title, define);
    },
    skip: definer('test.skip', () => ({ skip: true })),
    skipInCI: definer('test.skipInCI', () => ({ skip: isCI() && 'It does not run in CI.' })),
    runInCI: definer('test.runInCI', () => ({ skip: !isCI() && 'It runs in CI only.' })),
    only: definer('test.only', () => ({ only: true })),
    failing: Object.assign(
      definer('test.failing', () => ({ failing: true })),
      { only: definer('test.failing.only', () => ({ failing: true, only: true })) },
    ),
    configure,
  },
);

// A script that loads Japa and defines nothing has tested nothing: an empty run says so and fails.
if (process.argv[1]) process.once('beforeExit', () => current ?? harness().start());

export default test;
