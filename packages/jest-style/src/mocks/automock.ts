import { type Callable, replaceProperty } from '@gunner/mock';
import type { Differences } from '../file/differences';
import { claimInstances } from '../file/values';
import { isMockFunction, type Spies } from './spies';

const COLLECTIONS: readonly string[] = ['Map', 'Set', 'WeakMap', 'WeakSet', 'ArrayBuffer'];
const OF_EVERY_FUNCTION: readonly PropertyKey[] = [
  'arguments',
  'caller',
  'length',
  'name',
  'prototype',
];

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** The own and inherited properties, up to those that every object or function has. */
function membersOf(value: object): Map<PropertyKey, PropertyDescriptor> {
  const members = new Map<PropertyKey, PropertyDescriptor>();
  let holder: object | null = value;
  while (holder && holder !== Object.prototype && holder !== Function.prototype) {
    for (const key of Reflect.ownKeys(holder)) {
      const descriptor = Object.getOwnPropertyDescriptor(holder, key);
      if (descriptor && !members.has(key)) members.set(key, descriptor);
    }
    holder = Object.getPrototypeOf(holder);
    // An async function or a generator inherits from an object of the language's own.
    if (typeof value === 'function' && typeof holder !== 'function') break;
  }
  if (typeof value === 'function') for (const key of OF_EVERY_FUNCTION) members.delete(key);
  return members;
}

/** One copy of a value in which every function, at any depth, is a mock. */
class Automock {
  /** Keeps shared parts shared, and cycles finite. */
  readonly #copies = new Map<unknown, unknown>();
  readonly #spies: Spies;
  readonly #differences: Differences;
  /** Whether the mocks call the functions that they stand for. */
  readonly #spy: boolean;

  constructor(spies: Spies, differences: Differences, spy: boolean) {
    this.#spies = spies;
    this.#differences = differences;
    this.#spy = spy;
  }

  copy(value: unknown, key: PropertyKey): unknown {
    if (this.#copies.has(value)) return this.#copies.get(value);
    if (typeof value === 'function') return this.#function(value, key);
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return this.#array(value);
    const tag = tagOf(value);
    if (tag === 'Object' || tag === 'Module') return this.#fill({}, value);
    if (this.#differences.automockKeepsBuiltIns || COLLECTIONS.includes(tag)) return value;
    return tag === 'RegExp' ? /(?:)/ : undefined;
  }

  #array(items: readonly unknown[]): unknown[] {
    const copy: unknown[] = [];
    this.#copies.set(items, copy);
    if (this.#spy) for (const item of items) copy.push(this.copy(item, copy.length));
    return copy;
  }

  #function(fn: Callable, key: PropertyKey): object {
    const mock = this.#spies.create({
      ...this.#spies.namesFor(key),
      ...(fn.name && { name: fn.name }),
      original: this.#spy ? fn : undefined,
      prepareInstance: instance => this.#giveOwnMocks(instance, mock.prototype),
    });
    this.#copies.set(fn, mock);
    if (fn.prototype) this.#fill(mock.prototype, fn.prototype);
    // A module that is spied on goes on using its own classes, so their instances count as the mock's.
    if (fn.prototype && this.#spy) claimInstances(mock, value => value instanceof fn);
    return isMockFunction(fn) ? mock : this.#fill(mock, fn);
  }

  /** Each instance records its own calls. They go on to the prototype's mocks, which record all. */
  #giveOwnMocks(instance: object, prototype: object): void {
    for (const [key, { value }] of membersOf(prototype)) {
      if (key === 'constructor' || !isMockFunction(value)) continue;
      if (Reflect.get(instance, key) !== value) continue;
      replaceProperty(
        instance,
        key,
        this.#spies.create({ ...this.#spies.namesFor(key), original: value }),
      );
    }
  }

  #fill(copy: object, source: object): object {
    this.#copies.set(source, copy);
    const members = membersOf(source);
    const isModule = tagOf(source) === 'Module' || members.has('__esModule');
    for (const [key, descriptor] of members) {
      const enumerable = descriptor.enumerable === true;
      const getter = this.#spy ? 'kept' : this.#differences.automockedGetter;
      if ('value' in descriptor || isModule) {
        const value = this.copy(Reflect.get(source, key), key);
        Reflect.defineProperty(copy, key, {
          value,
          enumerable,
          writable: true,
          configurable: true,
        });
      } else if (getter !== 'dropped') {
        const accessors = getter === 'kept' ? descriptor : { get() {}, set() {} };
        Reflect.defineProperty(copy, key, { ...accessors, enumerable, configurable: true });
      }
    }
    return copy;
  }
}

/** Copies a module or another value. Functions become mocks, and arrays are emptied unless `spy` is set. */
export type Automocker = (value: unknown, spy?: boolean) => unknown;

/** Makes one file's automocker. */
export const automocker =
  (spies: Spies, differences: Differences): Automocker =>
  (value, spy = false) =>
    new Automock(spies, differences, spy).copy(value, 'default');
