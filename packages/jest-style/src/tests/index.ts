import type { TestOptions } from '../file/settings';
import { type Callback, isCallback, misuse } from '../file/values';
import type { HookKind } from './block';
import type { Collector } from './collector';
import { isGenerator } from './done-callback';
import { extended, type Fixtures } from './fixtures';
import { type Declaration, declarationOf } from './options';
import { rowTitle } from './row-titles';
import { tableOf } from './tables';

export { Collector } from './collector';

/** The row of a table that a test or suite is for. */
interface Row {
  readonly args: readonly unknown[];
  /** Whether it came from `for`, whose function also takes the test's context. */
  readonly takesContext: boolean;
}

type Define = (declaration: Declaration, row?: Row) => void;

/** The words that can follow `test.` or `describe.`, and the option that each sets. */
const MARKS = {
  skip: 'skip',
  only: 'only',
  todo: 'todo',
  concurrent: 'concurrent',
  sequential: 'sequential',
  shuffle: 'shuffle',
  fails: 'fails',
  failing: 'fails',
};

/** Makes `test` or `describe`, with its marks and tables. */
function chainable(collector: Collector, define: Define, marks: TestOptions = {}): Callback {
  const { file } = collector;
  const marked = (more: TestOptions): Callback =>
    chainable(collector, define, { ...marks, ...more });
  const table =
    (takesContext: boolean) =>
    (...cases: unknown[]) =>
    (...args: unknown[]): void => {
      const table = tableOf(cases, file.differences);
      const declaration = declarationOf(args, marks);
      table.rows.forEach((row, index) => {
        const title = rowTitle(file, declaration.title, table, index);
        const spread = table.spreads && !takesContext && Array.isArray(row);
        define({ ...declaration, title }, { args: spread ? row : [row], takesContext });
      });
    };
  const api = Object.assign((...args: unknown[]) => define(declarationOf(args, marks)), {
    each: table(false),
    for: table(true),
    skipIf: (condition: unknown) => marked(condition ? { skip: true } : {}),
    runIf: (condition: unknown) => marked(condition ? {} : { skip: true }),
  });
  for (const [word, option] of Object.entries(MARKS)) {
    // Made when first read, and then kept. Tests and libraries may also assign to it.
    const keep = (value: unknown): unknown => {
      Object.defineProperty(api, word, { value, writable: true, configurable: true });
      return value;
    };
    const get = (): unknown => keep(marked({ [option]: true }));
    Object.defineProperty(api, word, { get, set: keep, enumerable: true, configurable: true });
  }
  return api;
}

function defineTest(collector: Collector, fixtures: Fixtures): Define {
  const { doneCallback, runnerName } = collector.file.differences;
  return (declaration, row) => {
    const fn = declaration.body;
    if (!fn) return collector.addTest(declaration, undefined, fixtures);
    if (!doneCallback && isGenerator(fn)) {
      const refuse = (): never => {
        throw misuse(
          `The test is a generator, so its code would never run. ${runnerName} would have missed this. Make it a plain or async function.`,
        );
      };
      return collector.addTest(declaration, { fn: refuse }, fixtures);
    }
    if (!row)
      return collector.addTest(declaration, { fn, declared: { fn, position: 0 } }, fixtures);
    const takesMore = row.takesContext || (doneCallback && fn.length > row.args.length);
    const bound = takesMore ? (last: unknown) => fn(...row.args, last) : () => fn(...row.args);
    const declared = row.takesContext ? { fn, position: 1 } : undefined;
    const call = isGenerator(fn) ? fn.bind(undefined, ...row.args) : bound;
    return collector.addTest(declaration, { fn: call, declared }, fixtures);
  };
}

function hooksOf(collector: Collector, fixtures: Fixtures): Record<string, Callback> {
  const { doneCallback, hookKinds } = collector.file.differences;
  const add = (kind: HookKind) => (fn: unknown, limit: unknown) => {
    if (!isCallback(fn)) throw misuse(`${kind} needs a function.`);
    if (!doneCallback && isGenerator(fn)) {
      throw misuse(`The ${kind} hook is a generator, so its code would never run.`);
    }
    const timeout = typeof limit === 'number' ? limit : undefined;
    collector.addHook({ kind, fn, timeout, fixtures });
  };
  return Object.fromEntries(hookKinds.map(kind => [kind, add(kind)]));
}

/** `describe`, `test`, the hooks and their other names, for one file. */
export function createTestApi(collector: Collector): Record<string, unknown> {
  const { differences, settings } = collector.file;
  const vitestTest = (fixtures: Fixtures): Callback => {
    const extend = (base: Fixtures, args: unknown[]): Fixtures =>
      extended(base, args, settings.provided);
    const override = (...args: unknown[]): Callback => {
      collector.openBlock('An override of fixtures').overrides.push(base => extend(base, args));
      return test;
    };
    const test = Object.assign(chainable(collector, defineTest(collector, fixtures)), {
      ...hooksOf(collector, fixtures),
      describe,
      suite: describe,
      extend: (...args: unknown[]) => vitestTest(extend(fixtures, args)),
      override,
      scoped: override,
    });
    return test;
  };
  const describe: Callback = chainable(collector, ({ body, ...rest }, row) => {
    const args = (): readonly unknown[] => row?.args ?? (differences.doneCallback ? [] : [test]);
    collector.addBlock({ ...rest, body: body && (() => body(...args())) });
  });
  const none: Fixtures = new Map();
  const test = differences.doneCallback
    ? chainable(collector, defineTest(collector, none))
    : vitestTest(none);
  const shared = { describe, test, it: test, ...hooksOf(collector, none) };

  if (differences.doneCallback) {
    const [fit, xit] = ['only', 'skip'].map(word => Reflect.get(test, word));
    const [fdescribe, xdescribe] = ['only', 'skip'].map(word => Reflect.get(describe, word));
    return { ...shared, fit, xit, xtest: xit, fdescribe, xdescribe };
  }
  const listen = (name: 'onTestFinished' | 'onTestFailed') => (listener: unknown) => {
    const attempt = collector.currentAttempt();
    if (!attempt) throw misuse(`${name} can be called only inside a test.`);
    attempt.listen(name, listener);
  };
  return {
    ...shared,
    suite: describe,
    onTestFinished: listen('onTestFinished'),
    onTestFailed: listen('onTestFailed'),
  };
}
