import { runInNewContext } from 'node:vm';
import type { TestFile } from '../file/test-file';
import { differencesOf } from './differences';
import type { GlobalChanges } from './global-changes';

/** The DOM libraries build their own versions on these, and would call themselves for ever. */
const ALWAYS_NODES = [
  ...['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'queueMicrotask'],
  ...['setImmediate', 'clearImmediate', 'performance', 'crypto', 'atob', 'btoa'],
  ...['structuredClone', 'TextEncoder', 'TextDecoder', 'process', 'Buffer', 'global'],
];
const NAMES_OF_THE_WINDOW = ['window', 'self', 'top', 'parent', 'frames'];

let languageNames: readonly string[] | undefined;

/** The globals that JavaScript itself has, such as `Array`. */
export function languageGlobals(): readonly string[] {
  languageNames ??= [...runInNewContext('Object.getOwnPropertyNames(globalThis)')];
  return languageNames;
}

/** An object's members by name, with those of its class and the classes above that. */
function membersOf(object: object): [string, PropertyDescriptor][] {
  const parent: object | null = Object.getPrototypeOf(object);
  if (!parent) return [];
  return [...membersOf(parent), ...Object.entries(Object.getOwnPropertyDescriptors(object))];
}

function mirror(
  window: object,
  key: string,
  own: PropertyDescriptor,
  assigns: boolean,
): PropertyDescriptor {
  const { value } = own;
  const enumerable = own.enumerable === true && !key.startsWith('_');
  if (typeof value === 'function') {
    return { value: /^[a-z]/.test(key) ? value.bind(window) : value, writable: true, enumerable };
  }
  return {
    enumerable,
    get: () => Reflect.get(window, key),
    set(value: unknown) {
      // Tests put stand-ins even where the window has only a getter, as for `localStorage`.
      if (assigns && (own.set || own.writable) && Reflect.set(window, key, value)) return;
      Object.defineProperty(globalThis, key, { value, writable: true, configurable: true });
    },
  };
}

/** A window, and where its members are listed. */
export interface Page {
  readonly window: object;
  /** The window's `vm` context, if it has one. On Node 20 only that lists the hidden members. */
  readonly context?: object | undefined;
}

/** Makes the global object stand for a window. The globals named in `kept` stay Node's. */
export function adoptWindow(
  file: TestFile,
  page: Page,
  changes: GlobalChanges,
  kept: readonly string[],
): void {
  const { window, context = window } = page;
  const { assignsToWindow } = differencesOf(file.runner);
  const passedOver = new Set([...languageGlobals(), ...ALWAYS_NODES, ...kept, 'constructor']);
  for (const [key, descriptor] of new Map([...membersOf(window), ...membersOf(context)])) {
    if (!passedOver.has(key)) changes.define(key, mirror(window, key, descriptor, assignsToWindow));
  }
  for (const name of NAMES_OF_THE_WINDOW) {
    let value: unknown = globalThis;
    // An accessor, so that tests can spy on the getter.
    changes.define(name, {
      enumerable: true,
      get: () => value,
      set(next: unknown) {
        value = next;
      },
    });
  }
  Object.defineProperty(Reflect.get(window, 'document'), 'defaultView', {
    get: () => globalThis,
    configurable: true,
  });
}
