import { syncBuiltinESMExports } from 'node:module';
import type { Undo } from '../spies/property';
import type { SpyRules } from '../spies/rules';
import { type Callable, createSpy } from '../spies/spy';
import { findSpyTarget } from '../spies/spy-on';
import { caller, misuse, replaceForNow } from './claims';
import type { AnyFunction, Implementation, MethodName, MethodOf, MockFunction } from './types';

let calls = 0;

const RULES: SpyRules = {
  afterReset: 'original',
  afterRestore: 'original',
  keepsName: false,
  constructsAnything: true,
  recordsPromises: 'nowhere',
  countCall: () => ++calls,
};

function checkImplementation(call: string, given: unknown): asserts given is Callable | undefined {
  if (given === undefined || typeof given === 'function') return;
  throw misuse(
    `${call} needs a function as the implementation, but got ${given === null ? null : typeof given}. ` +
      'For a fixed result, write () => value.',
  );
}

export function fn<Fn extends AnyFunction = AnyFunction>(implementation?: Fn): MockFunction<Fn>;
export function fn(implementation?: unknown): unknown {
  checkImplementation('mock.fn()', implementation);
  const name = implementation?.name || 'mock.fn()';
  const spy = createSpy(RULES, { name, mockName: name, implementation });
  caller('mock.fn()')?.scope.defer(spy.mockReset);
  return spy;
}

export function method<Owner extends object, Key extends MethodName<Owner>>(
  owner: Owner,
  name: Key,
  implementation?: Implementation<MethodOf<Owner, Key>>,
): MockFunction<MethodOf<Owner, Key>>;
export function method(owner: object, key: PropertyKey, implementation?: unknown): unknown {
  const call = 'mock.method()';
  checkImplementation(call, implementation);
  const { original, install } = findSpyTarget(call, owner, key);
  const name = String(key);
  let undo: Undo | undefined;
  const restore = (): void => {
    undo?.();
    syncBuiltinESMExports();
  };
  const spy = createSpy(RULES, { name, mockName: name, original, implementation, restore });
  return replaceForNow(call, { owner, key, name: `the method "${name}"` }, () => {
    undo = install(spy);
    // So that `import { readFileSync } from 'node:fs'` follows.
    syncBuiltinESMExports();
    return {
      result: spy,
      undo() {
        spy.mockRestore();
        undo = undefined;
      },
    };
  });
}
