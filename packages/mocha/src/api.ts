import type { DefineHook, DefineSuite, DefineTest, Functions, Markable } from './run/interfaces';

/** The functions and the start signal of the files that are being loaded or run. */
interface Active extends Functions {
  run(): void;
}

let active: Active | undefined;

/** Points the exports of this file at a run's functions. Modules that hold them may outlive a run. */
export function activate(functions: Active): void {
  active = functions;
}

function functions(): Active {
  if (active) return active;
  throw new Error(
    "Mocha's functions work only in files that the gunner command runs. Run this one with `npx gunner`.",
  );
}

function forward<Args extends unknown[], Result>(
  pick: () => Markable<(...args: Args) => Result>,
): Markable<(...args: Args) => Result> {
  return Object.assign((...args: Args) => pick()(...args), {
    only: (...args: Args) => pick().only(...args),
    skip: (...args: Args) => pick().skip(...args),
  });
}

/** Defines a suite. */
export const describe: Markable<DefineSuite> = forward(() => functions().describe);
/** Defines a test. Without a body it is pending. */
export const it: Markable<DefineTest> = forward(() => functions().it);
/** Defines a suite whose tests are pending. */
export const xdescribe: DefineSuite = describe.skip;
/** Defines a pending test. */
export const xit: DefineTest = it.skip;
/** Runs once, before the tests of its suite. */
export const before: DefineHook = (...args) => functions().before(...args);
/** Runs before each test of its suite. */
export const beforeEach: DefineHook = (...args) => functions().beforeEach(...args);
/** Runs after each test of its suite. */
export const afterEach: DefineHook = (...args) => functions().afterEach(...args);
/** Runs once, after the tests of its suite. */
export const after: DefineHook = (...args) => functions().after(...args);

/** With the setting `delay`, says that all tests are defined. */
export function run(): void {
  functions().run();
}
