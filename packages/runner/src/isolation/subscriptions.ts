import asyncHooks from 'node:async_hooks';
import { Channel } from 'node:diagnostics_channel';
import { PerformanceObserver } from 'node:perf_hooks';

/** Wraps a method, so that `note` hears of each object that it was called on. */
function afterEachCall<Owner extends object>(
  owner: Owner,
  name: keyof Owner,
  note: (self: Owner) => void,
): void {
  const wrapper = new Proxy(Object(owner[name]), {
    apply(method, self, args) {
      const result: unknown = Reflect.apply(method, self, args);
      note(self);
      return result;
    },
  });
  Reflect.set(owner, name, wrapper);
}

/**
 * Knows what test files listen to by diagnostics channels, async hooks, performance observers and the
 * callback for uncaught errors. Ending these would break a shared dependency that subscribed as it loaded.
 */
export class Subscriptions {
  private readonly channels = new Set<Channel>();
  /** The async hooks and performance observers that are on. */
  private readonly active = new Set<object>();
  private readonly capturedErrors = process.hasUncaughtExceptionCaptureCallback();

  /** The wrappers stay for the life of the process, since shared dependencies keep them. */
  constructor() {
    // Every way to give a channel its first listener goes through one of these.
    for (const name of ['subscribe', 'bindStore'] as const)
      afterEachCall(Channel.prototype, name, channel => this.channels.add(channel));
    this.follow(PerformanceObserver.prototype, 'observe', 'disconnect');
    // Not by their prototype, since AsyncLocalStorage has a hook too, which does no harm.
    const { createHook } = asyncHooks;
    asyncHooks.createHook = callbacks => this.follow(createHook(callbacks), 'enable', 'disable');
  }

  /** Whether a listener is left that would hear the next file's work. */
  get anyLeft(): boolean {
    for (const channel of this.channels) if (!channel.hasSubscribers) this.channels.delete(channel);
    const capturesErrors = process.hasUncaughtExceptionCaptureCallback();
    return this.channels.size + this.active.size > 0 || capturesErrors !== this.capturedErrors;
  }

  private follow<Owner extends object>(owner: Owner, on: keyof Owner, off: keyof Owner): Owner {
    afterEachCall(owner, on, listener => this.active.add(listener));
    afterEachCall(owner, off, listener => this.active.delete(listener));
    return owner;
  }
}
