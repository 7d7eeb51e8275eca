import {
  createMockInstance,
  isMockFunction,
  type Mock,
  type MockInstanceOption,
} from '@vitest/spy';
import type { SpyRules } from './rules';

/** Any function or class. */
// biome-ignore lint/complexity/noBannedTypes: it is what `typeof value === 'function'` narrows to.
export type Callable = Function;

/** A mock function, with the members that a front end needs. It has all of @vitest/spy's. */
export interface Spy {
  (...args: unknown[]): unknown;
  getMockImplementation(): Callable | undefined;
  mockImplementation(implementation: Callable | undefined): unknown;
  mockClear(): unknown;
  mockReset(): unknown;
  mockRestore(): void;
}

/** What a mock function is made from. */
export interface SpyOptions {
  /** The function's own `name`. */
  readonly name: string;
  /** What `getMockName()` gives. */
  readonly mockName: string;
  /** Its first implementation. */
  readonly implementation?: Callable | undefined;
  /** What it calls while it has no implementation. */
  readonly original?: Callable | undefined;
  /** Is called by `mockRestore()`. */
  readonly restore?: (() => void) | undefined;
  /** Is given each instance that `new` makes. */
  readonly prepareInstance?: ((instance: object) => void) | undefined;
}

// Taken now, since tests spy on these too.
const {
  apply,
  construct,
  defineProperty,
  deleteProperty,
  getOwnPropertyDescriptor,
  setPrototypeOf,
} = Reflect;

/** The library types the result as a function or a class, and only the former can be passed around. */
function createUntyped(options: MockInstanceOption): Mock;
function createUntyped(options: MockInstanceOption): unknown {
  return createMockInstance(options);
}

function doNothing(): void {}

/** Only classes and built-in constructors have a `prototype` that is read-only. */
const needsNew = (fn: Callable): boolean =>
  getOwnPropertyDescriptor(fn, 'prototype')?.writable === false;

/** @vitest/spy calls `then` on a returned promise at once. This makes that one call do nothing. */
function leaveUnhandled(promise: Promise<unknown>): void {
  if (getOwnPropertyDescriptor(promise, 'then')) return;
  const value = () => deleteProperty(promise, 'then');
  defineProperty(promise, 'then', { value, configurable: true });
}

/** @vitest/spy is about to put the instance in a result. This has it put `value` there. */
function recordInstead(result: object, value: unknown): void {
  const set = () => defineProperty(result, 'value', { value, writable: true });
  defineProperty(result, 'value', { set, configurable: true });
}

function recordOutcome(promise: Promise<unknown>, result: object | undefined): void {
  const record = (type: string) => (value: unknown) => Object.assign(result ?? {}, { type, value });
  promise.then(record('return'), record('throw'));
}

/** Makes a mock function of @vitest/spy that behaves as the rules say. */
export function createSpy(rules: SpyRules, options: SpyOptions): Spy {
  const { implementation, original, prepareInstance } = options;

  function instantiate(fn: Callable, self: object, args: unknown[], target: Callable): unknown {
    if (rules.constructsAnything && !needsNew(fn)) {
      prepareInstance?.(self);
      return apply(fn, self, args);
    }
    const instance: object = construct(fn, args, target);
    prepareInstance?.(instance);
    return instance;
  }

  /** The library is given each implementation inside one of these, which applies the rules. */
  function wrap(fn: Callable) {
    function wrapper(this: object, ...args: unknown[]): unknown {
      const { invocationCallOrder: order, results } = spy.mock;
      order[order.length - 1] = rules.countCall();
      const result = results[results.length - 1];
      const value = new.target ? instantiate(fn, this, args, new.target) : apply(fn, this, args);
      if (new.target && result && rules.recordsReturnOfNew)
        recordInstead(result, needsNew(fn) ? undefined : value);
      if (value instanceof Promise) {
        if (rules.recordsPromises === 'nowhere') leaveUnhandled(value);
        if (rules.recordsPromises === 'results') recordOutcome(value, result);
      }
      return value;
    }
    wrapper.wrapped = fn;
    wrapper.prototype = fn.prototype;
    defineProperty(wrapper, 'length', { value: fn.length });
    return wrapper;
  }

  const fallback = wrap(original ?? doNothing);
  const model = original ?? implementation;
  // The library copies static members from its original, inherited ones too.
  deleteProperty(fallback, 'wrapped');
  if (typeof model === 'function' && !isMockFunction(model)) setPrototypeOf(fallback, model);
  const spy: Mock = createUntyped({
    name: options.name,
    originalImplementation: fallback,
    ...(implementation && { mockImplementation: wrap(implementation) }),
    resetToMockImplementation: rules.afterRestore === 'original',
  });
  const library = { ...spy };

  function reset(outcome: SpyRules['afterReset']): Mock {
    const name = rules.keepsName ? spy.getMockName() : options.mockName;
    library.mockReset();
    if (outcome === 'nothing' && rules.afterRestore === 'original')
      spy.mockImplementation(doNothing);
    return spy.mockName(name);
  }

  // `mockReturnValue` and its like go through these.
  spy.mockImplementation = fn => library.mockImplementation(fn && wrap(fn));
  spy.mockImplementationOnce = fn => library.mockImplementationOnce(fn && wrap(fn));
  return Object.assign(spy.mockName(options.mockName), {
    withImplementation: (fn: Callable, work: () => unknown) =>
      library.withImplementation(wrap(fn), work),
    getMockImplementation: () => Object(library.getMockImplementation()).wrapped,
    mockReset: () => reset(rules.afterReset),
    mockRestore() {
      reset(rules.afterRestore);
      options.restore?.();
    },
  });
}
