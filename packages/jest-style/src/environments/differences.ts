import type { Runner } from '../file/differences';

/** Node's `fetch` and streams accept only Node's own of these. */
const FETCH_ARGUMENTS = ['AbortController', 'AbortSignal', 'Headers', 'URL', 'URLSearchParams'];

/** Libraries look for these to choose how to schedule work and make requests. */
const NODE_ONLY = [
  ...['setImmediate', 'clearImmediate', 'MessageChannel', 'BroadcastChannel'],
  ...['fetch', 'Request', 'Response'],
];

/** How the runners and their versions differ in their environments. */
export function differencesOf({ name, major }: Runner) {
  const jest = name === 'jest';
  const vitest = !jest;
  return {
    /** A pragma counts anywhere in a file. Otherwise only in the block comment that opens it. */
    pragmasAnywhere: vitest,
    /** Each environment's options are under its name. Otherwise there is one set for all. */
    optionsByEnvironment: vitest,
    /** A custom environment is a class with a `global` of its own. Otherwise it fills ours. */
    environmentIsClass: jest,
    /** The page's address, unless the options give one. */
    pageUrl: jest ? 'http://localhost/' : 'http://localhost:3000',
    /** Globals that stay Node's although jsdom has its own. */
    keptUnderJsdom: vitest && major >= 4 ? FETCH_ARGUMENTS : [],
    /** `Request` and `URL.createObjectURL`, which are Node's, take jsdom's blobs and forms. */
    convertsBodies: vitest && major >= 4,
    /** Assigning to a global such as `location` calls the window's setter. Otherwise it replaces the global. */
    assignsToWindow: jest || major >= 5,
    /** Globals of Node that are taken away unless the window has them too. */
    hiddenUnderJsdom: jest ? NODE_ONLY : [],
    /** Under jsdom, `setTimeout` and `setInterval` give numbers, as in a browser. */
    numericTimerIds: jest,
    /** Which timers jsdom's own work uses. A fake clock stops the global ones. */
    jsdomTimers: jest ? 'real' : 'global',
    /** Under jsdom, the global `jsdom` is the JSDOM object. */
    jsdomGlobal: vitest,
  } as const;
}
