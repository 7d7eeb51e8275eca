import timers from 'node:timers';

const { clearImmediate, clearTimeout } = timers;

/** How many timers are kept before those that are over are dropped. */
const SWEEP_AT = 10_000;

type Timer = NodeJS.Timeout | NodeJS.Immediate;

/** Knows the timers that test files start, so that they can end with their file. */
export class Timers {
  private started: Timer[] = [];
  private sweepAt = SWEEP_AT;

  /** The wrappers stay for the life of the process, since shared dependencies keep them. */
  constructor() {
    for (const name of ['setTimeout', 'setInterval', 'setImmediate'] as const) {
      const original = timers[name];
      const wrapper = new Proxy(original, {
        apply: (start, self, args) => this.note(Reflect.apply(start, self, args)),
      });
      if (globalThis[name] === original) Reflect.set(globalThis, name, wrapper);
      Reflect.set(timers, name, wrapper);
    }
  }

  clear(): void {
    for (const timer of this.started) {
      if ('refresh' in timer) clearTimeout(timer);
      else clearImmediate(timer);
    }
    this.started = [];
  }

  private note(timer: Timer): Timer {
    if (this.started.length >= this.sweepAt) {
      this.started = this.started.filter(other => !Reflect.get(other, '_destroyed'));
      this.sweepAt = this.started.length + SWEEP_AT;
    }
    this.started[this.started.length] = timer;
    return timer;
  }
}
