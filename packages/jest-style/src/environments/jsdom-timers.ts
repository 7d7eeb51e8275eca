import Module from 'node:module';
import timers from 'node:timers';

/*
 * jsdom reads files, sends requests and posts messages by way of the global timers. Under Jest it
 * lives outside the tests' globals, so a fake clock or a missing `setImmediate` does not stop it.
 * To the same end, its few files that name a timer are given variables of those names as they load.
 */

const NAMES = [
  ...(['setTimeout', 'setInterval', 'setImmediate'] as const),
  ...(['clearTimeout', 'clearInterval', 'clearImmediate'] as const),
];
const NAMES_A_TIMER = new RegExp(`\\b(?:${NAMES.join('|')})\\b`);
const IN_JSDOM = /[\\/]node_modules[\\/]jsdom[\\/]/;

const realTimers = { ...timers };
let source: object = globalThis;

const forwarders = NAMES.map(
  name =>
    (...args: unknown[]) =>
      Reflect.get(source, name)(...args),
);

/** Calls `load`, and gives timers of its own to any jsdom that Node compiles meanwhile. */
export async function separatingTimers<Loaded>(load: () => Promise<Loaded>): Promise<Loaded> {
  const compile = Reflect.get(Module.prototype, '_compile');
  function compileWithTimers(this: Module, code: string, file: string, ...rest: unknown[]) {
    if (!IN_JSDOM.test(file) || !NAMES_A_TIMER.test(code)) {
      return compile.call(this, code, file, ...rest);
    }
    Object.assign(this, { timers: forwarders });
    const wrapped = `((${NAMES}) => function () {${code}\n})(...module.timers).call(this);`;
    return compile.call(this, wrapped, file, ...rest);
  }
  Reflect.set(Module.prototype, '_compile', compileWithTimers);
  try {
    return await load();
  } finally {
    Reflect.set(Module.prototype, '_compile', compile);
  }
}

/** Chooses whether jsdom's own work uses the real timers, or whichever are global at the time. */
export function giveJsdomTimers(kind: 'real' | 'global'): void {
  source = kind === 'real' ? realTimers : globalThis;
}
