import type { AssertMethod } from './assertions/methods';
import type { Serializer } from './assertions/snapshots';
import {
  type Arguments,
  type Body,
  type Definition,
  type HookOptions,
  readArguments,
  type TestOptions,
} from './context/options';
import type { SuiteContext } from './context/suite-context';
import type { HookKind, TestContext } from './context/test-context';
import { createTracker, type MockTracker } from './mocks/tracker';
import { enclosing, type Parent, type TestFile } from './tests/parent';

/** Defines a test or suite. At a file's top level and in a test, it resolves when that has ended. */
export type Define<Context> = (...args: Arguments<Context>) => Promise<void>;

/** A function with the forms that set one option. */
export type Markable<Context> = Define<Context> &
  Readonly<Record<'skip' | 'todo' | 'only' | 'expectFailure', Define<Context>>>;

/** Defines a hook of the enclosing suite, test or file. */
export type DefineHook = (fn?: Body<TestContext>, options?: HookOptions) => void;

/** The file that is being loaded or run. Modules that hold these exports may outlive it. */
interface ActiveFile {
  readonly file: TestFile;
  root(): Parent;
}

let active: ActiveFile | undefined;

export function activate(file: ActiveFile | undefined): void {
  active = file;
}

function activeFile(): ActiveFile {
  if (active) return active;
  throw new Error(
    "Gunner's node:test defines tests only while the gunner command runs a node:test file. Import `test` from 'node:test' in the test file itself, and run it with `npx gunner`.",
  );
}

function parent(): Parent {
  const { file, root } = activeFile();
  const around = enclosing.getStore();
  return around?.file === file ? around : root();
}

function markable<Context>(
  add: (definition: Definition<Context>) => Promise<void>,
): Markable<Context> {
  const marked =
    (marks?: TestOptions): Define<Context> =>
    (...args) =>
      add(readArguments(args, marks));
  return Object.assign(marked(), {
    skip: marked({ skip: true }),
    todo: marked({ todo: true }),
    only: marked({ only: true }),
    expectFailure: marked({ expectFailure: true }),
  });
}

function hookOf(kind: HookKind): DefineHook {
  return (fn, options) => parent().addHook(kind, fn, options);
}

/** Defines a test. */
export const test: Markable<TestContext> = markable(definition => parent().addTest(definition));
/** Defines a suite. Its function may be async. */
export const describe: Markable<SuiteContext> = markable(definition =>
  parent().addSuite(definition),
);
/** Runs once, before the tests. */
export const before: DefineHook = hookOf('before');
/** Runs once, after the tests. */
export const after: DefineHook = hookOf('after');
/** Runs before each test and subtest. */
export const beforeEach: DefineHook = hookOf('beforeEach');
/** Runs after each test and subtest. */
export const afterEach: DefineHook = hookOf('afterEach');

/** Mocks that last until they are restored, or else until the file ends. */
export const mock: MockTracker = createTracker();

/** The context of the test or suite whose code is running. */
export function getTestContext(): SuiteContext | undefined {
  return enclosing.getStore()?.context;
}

/** Adds members to this file's `t.assert`. */
export const assert = {
  register(name: string, fn: AssertMethod): void {
    if (typeof fn !== 'function')
      throw new TypeError('assert.register() takes a name and a function.');
    activeFile().file.assertions.set(name, fn);
  },
};

/** Sets how this file's snapshots are written, and where. */
export const snapshot = {
  setDefaultSnapshotSerializers(serializers: readonly Serializer[]): void {
    activeFile().file.snapshots.serializers = [...serializers];
  },
  setResolveSnapshotPath(resolvePath: (testFile: string | undefined) => string): void {
    activeFile().file.snapshots.resolvePath = resolvePath;
  },
};
