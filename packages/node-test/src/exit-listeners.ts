import type { EventEmitter } from 'node:events';

const EVENTS = ['beforeExit', 'exit'];
const emitter: EventEmitter = process;

/**
 * Tests that had a process each may make their last checks as it exits. For a process that goes on,
 * this gives a function that calls the listeners that were added since, and throws if they fail.
 */
export function watchExitListeners(): () => void {
  const known = new Set(EVENTS.flatMap(event => emitter.rawListeners(event)));
  return () => {
    const before = process.exitCode;
    for (const event of EVENTS) {
      const added = emitter.rawListeners(event).filter(listener => !known.has(listener));
      for (const listener of added) listener.call(process, 0);
    }
    const after = process.exitCode;
    process.exitCode = before;
    if (after && after !== before)
      throw new Error(`An exit listener set process.exitCode to ${after}.`);
  };
}
