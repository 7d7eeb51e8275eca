import type { EventEmitter } from 'node:events';
import { inspect, types } from 'node:util';
import { replaceProperty } from '@gunner/mock';
import type { TestFile } from './test-file';

const isRejected = (value: unknown): boolean =>
  types.isPromise(value) &&
  inspect(value, { depth: 0, customInspect: false }).includes('<rejected>');

/** For each event, whether its second argument is the one that Node gives. */
const IS_FROM_NODE = new Map<unknown, (second: unknown) => boolean>([
  ['uncaughtException', origin => typeof origin === 'string'],
  ['unhandledRejection', isRejected],
]);

/**
 * Tests try their handlers with `process.emit('uncaughtException', error)`. That is no error of the
 * test, so only the listeners that the file has added hear it.
 */
export function keepEmittedErrorsInFile(file: TestFile): void {
  const emitter: EventEmitter = process;
  const { emit } = emitter;
  const earlier = new Set(
    [...IS_FROM_NODE.keys()].flatMap(name => emitter.rawListeners(`${name}`)),
  );

  function emitInFile(this: EventEmitter, name: string | symbol, ...args: unknown[]): boolean {
    if (IS_FROM_NODE.get(name)?.(args[1]) ?? true) return emit.call(this, name, ...args);
    const listeners = emitter.rawListeners(name).filter(listener => !earlier.has(listener));
    for (const listener of listeners) listener.apply(this, args);
    return listeners.length > 0;
  }
  file.onEnd(replaceProperty(process, 'emit', emitInFile));
}
