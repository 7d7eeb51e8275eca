import { Assertions } from '../assertions/assertions';
import { Test } from './test';
import type { TestState } from './test-state';

const { defineProperty, get, apply } = Reflect;
const { keys } = Object;
const { bind } = Function.prototype;

/** Binding some eighty methods for each test would cost more than the test, so each waits for its first use. */
class BoundTest extends Test {}
// Stack traces and `at:` lines name the receiver's class.
defineProperty(BoundTest, 'name', { value: 'Test' });

function keep(test: object, name: string, value: unknown): void {
  defineProperty(test, name, { value, writable: true, enumerable: true, configurable: true });
}

function bindOnFirstUse(name: string): void {
  defineProperty(BoundTest.prototype, name, {
    enumerable: true,
    get(this: object) {
      // Looked up now, since plugins replace the methods of `Test.prototype`.
      const member: unknown = get(Test.prototype, name);
      const bound: unknown = typeof member === 'function' ? apply(bind, member, [this]) : member;
      keep(this, name, bound);
      return bound;
    },
    set(this: object, replacement: unknown) {
      keep(this, name, replacement);
    },
  });
}

for (const prototype of [Assertions.prototype, Test.prototype]) {
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    const isCalledByUs = name === 'constructor' || name === 'run' || name === '_assert';
    if (typeof value === 'function' && !isCalledByUs) bindOnFirstUse(name);
  }
}

export function boundTest(state: TestState): Test {
  // Our own methods are not enumerable, so these are what plugins have added.
  const added = keys(Test.prototype);
  for (let index = 0; index < added.length; index++) bindOnFirstUse(added[index] ?? '');
  return new BoundTest(state);
}
