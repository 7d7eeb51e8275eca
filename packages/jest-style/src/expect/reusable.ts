import { chai } from '@vitest/expect';
import { isProbe } from './expectation';

const MODIFIERS: readonly string[] = ['not', 'resolves', 'rejects'];

/** One call of `expect(value)`, from which any number of assertions can be made. */
export interface AssertionSource {
  /** Gives a new chai assertion on the value. */
  start(): object;
  /** Is told each matcher that is looked up. */
  lookedUp(name: string): void;
}

const isMatcher = (name: string): boolean =>
  /^to[A-Z]/.test(name) && Object.hasOwn(chai.Assertion.prototype, name);

/**
 * What Jest's `expect(value)` returns. A chai assertion keeps `not` and the like for its later
 * matchers, so here each call of a matcher gets an assertion of its own.
 */
export function reusable(source: AssertionSource, modifiers: readonly string[] = []): object {
  const start = (): object =>
    modifiers.reduce((assertion, word) => Reflect.get(assertion, word), source.start());

  function member(name: string): unknown {
    if (MODIFIERS.includes(name)) return reusable(source, [...modifiers, name]);
    if (!isMatcher(name)) return Reflect.get(start(), name);
    source.lookedUp(name);
    return (...args: unknown[]) => Reflect.get(start(), name)(...args);
  }

  function names(): string[] {
    const next = modifiers.includes('not') ? [] : modifiers.length > 0 ? ['not'] : MODIFIERS;
    return [...next, ...Object.getOwnPropertyNames(chai.Assertion.prototype).filter(isMatcher)];
  }

  return new Proxy(
    {},
    {
      get: (assigned, key) =>
        typeof key !== 'string' || isProbe(key) || Object.hasOwn(assigned, key)
          ? Reflect.get(assigned, key)
          : member(key),
      ownKeys: assigned => [...new Set([...names(), ...Reflect.ownKeys(assigned)])],
      getOwnPropertyDescriptor: (assigned, key) =>
        Reflect.getOwnPropertyDescriptor(assigned, key) ??
        (typeof key === 'string' && (isMatcher(key) || MODIFIERS.includes(key))
          ? { enumerable: true, configurable: true, writable: true }
          : undefined),
    },
  );
}
