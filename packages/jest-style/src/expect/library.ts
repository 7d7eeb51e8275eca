// chai and @vitest/expect keep their matchers in one place for the whole process. This module
// sets them up once, and gives each test file the same start.
import {
  ASYMMETRIC_MATCHERS_OBJECT,
  ChaiStyleAssertions,
  chai,
  GLOBAL_EXPECT,
  getCustomEqualityTesters,
  JEST_MATCHERS_OBJECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  MATCHERS_OBJECT,
} from '@vitest/expect';
import { disableDefaultColors } from 'tinyrainbow';

// Messages end up in XML and JSON too. Colours are the reporters' business.
disableDefaultColors();
for (const plugin of [JestExtend, JestChaiExpect, ChaiStyleAssertions, JestAsymmetricMatchers]) {
  chai.use(plugin);
}

/** Notes the properties of `object`. Gives a function that puts them back. */
function remember(object: object): () => void {
  const describe = (key: PropertyKey): PropertyDescriptor =>
    Object.getOwnPropertyDescriptor(object, key) ?? {};
  const descriptors = new Map(Reflect.ownKeys(object).map(key => [key, describe(key)]));
  return () => {
    for (const key of Reflect.ownKeys(object)) {
      if (!descriptors.has(key)) Reflect.deleteProperty(object, key);
    }
    // Defining a property of a prototype is slow, even if that changes nothing.
    for (const [key, was] of descriptors) {
      const { value, get, set } = describe(key);
      if (value !== was.value || get !== was.get || set !== was.set)
        Object.defineProperty(object, key, was);
    }
  };
}

const globals = [MATCHERS_OBJECT, JEST_MATCHERS_OBJECT, ASYMMETRIC_MATCHERS_OBJECT].map(
  key => [key, Object.getOwnPropertyDescriptor(globalThis, key) ?? {}] as const,
);
const restorers = [
  chai.Assertion.prototype,
  chai.assert,
  chai.config,
  chai.expect,
  Reflect.get(globalThis, JEST_MATCHERS_OBJECT).matchers,
  Reflect.get(globalThis, ASYMMETRIC_MATCHERS_OBJECT),
].map(remember);

/** Drops the matchers, plug-ins and testers of the file before, and makes `expect` the current one. */
export function resetLibrary(expect: object): void {
  // Isolation removes the globals that a file added, and these are among those of the first file.
  for (const [key, descriptor] of globals) Object.defineProperty(globalThis, key, descriptor);
  Object.defineProperty(globalThis, GLOBAL_EXPECT, {
    value: expect,
    writable: true,
    configurable: true,
  });
  for (const restore of restorers) restore();
  getCustomEqualityTesters().length = 0;
}

/** chai as a test file gets it. chai's own `use` applies a plug-in once for each process. */
export function chaiForFile(): object {
  const used = new Set<unknown>();
  const exported = {
    ...chai,
    use(plugin: (library: object, utilities: unknown) => void): object {
      if (!used.has(plugin)) plugin(exported, chai.util);
      used.add(plugin);
      return exported;
    },
  };
  return exported;
}

/** `expect.any` and the like. chai's need a `this`, and tests pass them around without one. */
export const staticMethods = (): object =>
  Object.fromEntries(
    Object.entries(chai.expect).flatMap(([name, method]) =>
      typeof method === 'function'
        ? [[name, (...args: unknown[]) => Reflect.apply(method, {}, args)]]
        : [],
    ),
  );
