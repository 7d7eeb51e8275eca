import { replaceProperty } from '@gunner/mock';
import type { TestFile } from '../file/test-file';
import { claimInstances } from '../file/values';
import { differencesOf } from './differences';
import type { GlobalChanges } from './global-changes';
import { giveJsdomTimers } from './jsdom-timers';
import { adoptWindow, type Page } from './window-globals';

/** jsdom makes values of these classes with those of its window, which is another realm. */
const SHARED_CLASSES = [
  ...['Error', 'TypeError', 'RangeError', 'SyntaxError'],
  ...['Promise', 'Array', 'ArrayBuffer', 'Uint8Array'],
];

/** jsdom keeps what is behind each of its objects under a symbol. */
export const symbolOf = (object: object, description: string): symbol | undefined =>
  Object.getOwnPropertySymbols(object).find(symbol => symbol.description === description);

/** Lets `instanceof TypeError` and the like hold for what the DOM throws and returns. */
function shareClasses(window: object): void {
  for (const name of SHARED_CLASSES) Reflect.set(window, name, Reflect.get(globalThis, name));
  Object.setPrototypeOf(Reflect.get(window, 'DOMException').prototype, Error.prototype);
}

/**
 * Has jsdom take the global object for its window, as in `{ view: window }` and `event.target`.
 * It knows its objects by a pair of symbols. Should a version lack them, only this much is lost.
 */
function passForWindow(file: TestFile, page: Page, changes: GlobalChanges): void {
  const { window, context = window } = page;
  const toInner = symbolOf(context, 'impl');
  const inner: object | undefined = toInner && Reflect.get(window, toInner);
  const toOuter = inner && symbolOf(inner, 'wrapper');
  if (!toInner || !inner || !toOuter) return;
  changes.set(toInner, inner);
  changes.set('_globalProxy', globalThis);
  Reflect.defineProperty(inner, toOuter, { value: globalThis });
  // jsdom knows a window by the name of its class. Anything else at the end of an event's path
  // would become the event's target, and hear even events that do not bubble.
  file.onEnd(replaceProperty(Object.getPrototypeOf(globalThis), 'constructor', window.constructor));
}

/** The global object cannot inherit from the window's classes, so they are told to count it in. */
function countAsInstance(window: object): void {
  for (const name of ['Window', 'EventTarget'])
    claimInstances(Reflect.get(window, name), value => value === globalThis);
}

/** Gives `setTimeout` and `setInterval` a browser's ids. Node's `clearTimeout` takes those too. */
function useNumericTimerIds(changes: GlobalChanges): void {
  for (const name of ['setTimeout', 'setInterval'] as const) {
    const start: (handler: () => void, delay: number) => unknown = globalThis[name];
    const timer = (handler: unknown, delay?: unknown, ...args: unknown[]): number => {
      const run = () => typeof handler === 'function' && handler.apply(globalThis, args);
      return Number(start(run, Math.max(0, Number(delay) | 0)));
    };
    changes.set(name, Object.defineProperty(timer, 'name', { value: name }), true);
  }
}

/** Makes the global object stand for a window of jsdom, as the file's runner presents it. */
export function adoptJsdomWindow(file: TestFile, page: Page, changes: GlobalChanges): void {
  const { keptUnderJsdom, hiddenUnderJsdom, numericTimerIds, jsdomTimers } = differencesOf(
    file.runner,
  );
  giveJsdomTimers(jsdomTimers);
  shareClasses(page.window);
  adoptWindow(file, page, changes, keptUnderJsdom);
  passForWindow(file, page, changes);
  countAsInstance(page.window);
  for (const name of hiddenUnderJsdom) if (!(name in page.window)) changes.remove(name);
  if (numericTimerIds) useNumericTimerIds(changes);
}
