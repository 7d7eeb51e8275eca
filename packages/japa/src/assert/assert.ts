import { check, rules } from '../options/arguments';
import type { AssertMethods } from './assert-methods';

let loaded: Chai.ChaiStatic | undefined;
/** @internal */
export const chai = (): Chai.ChaiStatic => (loaded ??= require('chai'));

export interface Assert extends AssertMethods {}

/** A test's first argument: chai's `assert`, with `plan`. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the prototype below supplies the methods.
export class Assert {
  #planned = 0;
  #made = 0;
  #planSite: Error | undefined;

  /** Adds a chai plugin. Its `assert` methods count toward `plan`. */
  // biome-ignore lint/suspicious/noExplicitAny: as in Japa, since plugins add members that chai's types lack.
  static use(plugin: (chai: any, utils: any) => void): Chai.ChaiStatic {
    check('Assert.use', 'the plugin', plugin, rules.function);
    return chai().use(plugin);
  }

  /** Fails the test unless it makes exactly `count` assertions. 0 sets no plan. */
  plan(count: number): void {
    check('assert.plan', 'the count', count, rules.count);
    this.#planned = count;
    this.#planSite = new Error();
  }

  /** Throws if the plan is not met. It is called for you when the test ends. */
  evaluate(): void {
    const planned = this.#planned;
    if (planned === 0 || planned === this.#made) return;
    const noun = planned === 1 ? 'assertion' : 'assertions';
    const error = new Error(`Planned for ${planned} ${noun}, but ran ${this.#made}`);
    error.stack = this.#planSite?.stack?.replace(/.*/, String(error));
    throw error;
  }

  // Methods are found on use, so chai loads late, plugins may come at any time, and a test's own
  // `assert` is little more than two counters.
  static {
    const get = (plain: object, name: string | symbol, assert: Assert): unknown => {
      if (typeof name === 'symbol' || name in plain) return Reflect.get(plain, name, assert);
      const methods = chai().assert;
      const method: unknown = Object.hasOwn(methods, name) ? Reflect.get(methods, name) : undefined;
      if (typeof method !== 'function') return method;
      return (...values: unknown[]): unknown => {
        assert.#made++;
        return method.apply(methods, values);
      };
    };
    Object.setPrototypeOf(Assert.prototype, new Proxy({}, { get }));
  }
}
