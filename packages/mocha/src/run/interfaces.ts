import { current } from '@gunner/core';
import { type Body, type Hook, Test } from '../model/runnable';
import { type HookArguments, Suite } from '../model/suite';
import type { Rules } from './rules';
import { PENDING_FORBIDDEN } from './steps';
import type { Tree } from './tree';

/** Defines a suite. */
export type DefineSuite = (title: string, fn: (this: Suite) => void) => Suite;
/** Defines a test. Without a body it is pending. */
export type DefineTest = (title: string, fn?: Body) => Test;
/** Defines a hook. */
export type DefineHook = (...args: HookArguments) => Hook;

/** A function with its `only` and `skip` forms. */
export type Markable<Define> = Define & { readonly only: Define; readonly skip: Define };

/** The functions that all of Mocha's interfaces are made of, under their BDD names. */
export interface Functions {
  readonly describe: Markable<DefineSuite>;
  readonly it: Markable<DefineTest>;
  readonly before: DefineHook;
  readonly beforeEach: DefineHook;
  readonly afterEach: DefineHook;
  readonly after: DefineHook;
}

/** Makes the functions that add to `tree`. */
export function createFunctions(tree: Tree, rules: Rules): Functions {
  let open = tree.root;

  const defineSuite =
    (mark?: 'only' | 'skip'): DefineSuite =>
    (title, fn) => {
      const outer = open;
      const suite = Suite.create(outer, title);
      suite.pending = mark === 'skip';
      if (mark === 'only') tree.markOnly(suite);
      if (suite.pending && rules.forbidPending) throw new Error(PENDING_FORBIDDEN);
      if (typeof fn !== 'function') {
        if (suite.pending || fn !== undefined) return suite;
        throw new TypeError(
          `Suite "${suite.fullTitle()}" was defined but no callback was supplied. Give it one, or skip it.`,
        );
      }
      open = suite;
      try {
        fn.call(suite);
      } finally {
        open = outer;
      }
      return suite;
    };

  const defineTest =
    (mark?: 'only' | 'skip'): DefineTest =>
    (title, fn) => {
      const test = new Test(title, mark === 'skip' || open.isPending() ? undefined : fn);
      const running = open.root ? current() : undefined;
      if (running?.test) {
        running.context.log(
          `"${title}" is defined inside a running test, so it is not run, as in Mocha.`,
        );
        return test;
      }
      open.addTest(test);
      if (mark === 'only') tree.markOnly(test);
      return test;
    };

  const markable = <Define extends object>(define: (mark?: 'only' | 'skip') => Define) =>
    Object.assign(define(), { only: define('only'), skip: define('skip') });

  return {
    describe: markable(defineSuite),
    it: markable(defineTest),
    before: (...args) => open.beforeAll(...args),
    beforeEach: (...args) => open.beforeEach(...args),
    afterEach: (...args) => open.afterEach(...args),
    after: (...args) => open.afterAll(...args),
  };
}

/** For each interface that is supported, its globals. */
export const INTERFACES = {
  bdd: ({ describe, it, ...hooks }: Functions) => ({
    ...hooks,
    describe,
    context: describe,
    xdescribe: describe.skip,
    xcontext: describe.skip,
    it,
    specify: it,
    xit: it.skip,
    xspecify: it.skip,
  }),
  tdd: (functions: Functions) => ({
    suite: functions.describe,
    test: functions.it,
    suiteSetup: functions.before,
    setup: functions.beforeEach,
    teardown: functions.afterEach,
    suiteTeardown: functions.after,
  }),
};
