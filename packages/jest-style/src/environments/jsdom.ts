import type { EventEmitter } from 'node:events';
import type { TestFile } from '../file/test-file';
import type { Choice } from './choice';
import { differencesOf } from './differences';
import type { GlobalChanges } from './global-changes';
import { separatingTimers } from './jsdom-timers';
import { adoptJsdomWindow } from './jsdom-window';
import { loadLibrary } from './libraries';
import { acceptPageBodies } from './node-bodies';
import { acceptNodeSignals } from './node-signals';

type DomWindow = Window & typeof globalThis;

/** The part of jsdom that is used here, from version 16 on. */
interface Jsdom {
  JSDOM: new (
    html: unknown,
    options: object,
  ) => { window: DomWindow; getInternalVMContext(): object };
  VirtualConsole: new () => EventEmitter;
  CookieJar: new () => object;
  /** Gone from version 28 on. */
  ResourceLoader?: new (
    options: object,
  ) => object;
}

/** Jest 27 brings the environment along. Later versions have the project install it. */
const JEST_CHAINS = [
  ['jest-environment-jsdom'],
  ['jest', '@jest/core', 'jest-config', 'jest-environment-jsdom'],
];

/** Looks `console` up at each call, so that a spy on it hears what the page reports. */
function pageConsole({ VirtualConsole }: Jsdom): EventEmitter {
  const page = new VirtualConsole();
  for (const method of ['log', 'info', 'warn', 'error', 'debug'] as const) {
    page.on(method, (...args) => console[method](...args));
  }
  return page.on('jsdomError', error => console.error(error));
}

/** An error in a listener is uncaught, unless the page has an `error` listener of its own. */
function raiseUnheardErrors(window: DomWindow): void {
  const emitter: EventEmitter = process;
  const listeners = new Set<unknown>();
  window.addEventListener('error', event => {
    if (listeners.size > 0 || event.error === undefined || event.error === null) return;
    event.preventDefault();
    emitter.emit('uncaughtException', event.error, 'uncaughtException');
  });
  const { prototype } = window.EventTarget;
  window.addEventListener = (...args: Parameters<EventTarget['addEventListener']>) => {
    if (args[0] === 'error') listeners.add(args[1]);
    prototype.addEventListener.apply(window, args);
  };
  window.removeEventListener = (...args: Parameters<EventTarget['removeEventListener']>) => {
    if (args[0] === 'error') listeners.delete(args[1]);
    prototype.removeEventListener.apply(window, args);
  };
}

function userAgentOptions({ ResourceLoader }: Jsdom, userAgent: unknown): object {
  if (typeof userAgent !== 'string') return {};
  return { resources: ResourceLoader ? new ResourceLoader({ userAgent }) : { userAgent } };
}

/** Gives the file a new page of the project's jsdom. */
export async function setUpJsdom(file: TestFile, choice: Choice, changes: GlobalChanges) {
  const library = await separatingTimers(() => loadLibrary<Jsdom>(file, 'jsdom', JEST_CHAINS));
  const differences = differencesOf(file.runner);
  const {
    html = '<!DOCTYPE html>',
    runScripts = 'dangerously',
    userAgent,
    cookieJar,
    ...options
  } = choice.options;
  const dom = new library.JSDOM(html, {
    url: differences.pageUrl,
    pretendToBeVisual: true,
    runScripts,
    virtualConsole: pageConsole(library),
    ...userAgentOptions(library, userAgent),
    ...(cookieJar === true && { cookieJar: new library.CookieJar() }),
    ...options,
  });
  const { window } = dom;
  const close = window.close.bind(window);
  file.onEnd(close);

  raiseUnheardErrors(window);
  if (differences.keptUnderJsdom.includes('AbortSignal')) acceptNodeSignals(window);
  if (differences.convertsBodies) acceptPageBodies(file, window, changes);
  const context = runScripts ? dom.getInternalVMContext() : undefined;
  adoptJsdomWindow(file, { window, context }, changes);
  if (differences.jsdomGlobal) changes.set('jsdom', dom);
}
