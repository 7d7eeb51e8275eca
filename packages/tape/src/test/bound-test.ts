import { Assertions } from '../assertions/assertions';
import type { Course } from './course';
import { Test } from './test';

const { defineProperty, get, apply } = Reflect;
const { bind } = Function.prototype;

/** Binding some eighty methods for each test would cost more than the test, so each waits for its first use. */
class BoundTest extends Test {}
// Stack traces and `at:` lines name the receiver's class.
defineProperty(BoundTest, 'name', { value: 'Test' });

function keep(test: object, name: string, value: unknown): void {
  defineProperty(test, name, { value, writable: true, enumerable: true, configurable: true });
}

for (const prototype of [Assertions.prototype, Test.prototype]) {
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (typeof value !== 'function' || ['constructor', 'run', '_assert'].includes(name)) continue;
    defineProperty(BoundTest.prototype, name, {
      enumerable: true,
      configurable: true,
      get(this: object) {
        // Looked up now, since plugins replace the methods of `Test.prototype`.
        const bound: unknown = apply(bind, get(Test.prototype, name), [this]);
        keep(this, name, bound);
        return bound;
      },
      set(this: object, replacement: unknown) {
        keep(this, name, replacement);
      },
    });
  }
}

export function boundTest(course: Course): Test {
  return new BoundTest(course);
}
