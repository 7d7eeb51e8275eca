import type { EventEmitter } from 'node:events';

type Listener = Parameters<EventEmitter['on']>[1];

const emitter: EventEmitter = process;

const listenersNow = (): Map<string | symbol, unknown[]> =>
  new Map(emitter.eventNames().map(name => [name, emitter.rawListeners(name)]));

const isListener = (value: unknown): value is Listener => typeof value === 'function';

/** The environment, the arguments, the umask and the process's listeners, as they were before a test file. */
export class ProcessState {
  private readonly env = { ...process.env };
  private readonly argv = [...process.argv];
  private readonly umask = process.umask();
  private readonly listeners = listenersNow();

  restore(): void {
    const { env } = process;
    for (const name of Object.keys(env)) if (!(name in this.env)) delete env[name];
    for (const [name, value] of Object.entries(this.env))
      if (env[name] !== value) env[name] = value;
    process.argv.splice(0, process.argv.length, ...this.argv);
    process.umask(this.umask);
    performance.clearMarks();
    performance.clearMeasures();

    const now = listenersNow();
    for (const name of new Set([...now.keys(), ...this.listeners.keys()])) {
      const [before, after] = [this.listeners.get(name) ?? [], now.get(name) ?? []];
      for (const added of after.filter(isListener))
        if (!before.includes(added)) emitter.off(name, added);
      for (const removed of before.filter(isListener))
        if (!after.includes(removed)) emitter.on(name, removed);
    }
  }
}
