import { clock } from './clock';
import { fn, method } from './functions';
import { importWith } from './import';

/** Gunner's mocks. Each is undone when the test that made it ends, or the suite, for a Start hook. */
export const mock = {
  /** Makes a function that records its calls. Without an implementation it returns `undefined`. */
  fn,
  /** Puts a mock in the place of a method. Without an implementation it calls the original. */
  method,
  /** Puts a fake clock in the place of `Date` and the timers. It moves only when it is told to. */
  clock,
  /** Imports a fresh copy of a module, in which the named modules are replaced at any depth. */
  import: importWith,
};
