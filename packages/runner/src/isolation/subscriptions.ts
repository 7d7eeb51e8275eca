import asyncHooks, { type AsyncHook } from 'node:async_hooks';
import { Channel } from 'node:diagnostics_channel';

/**
 * Knows the diagnostics channels and async hooks that test files listen to. Node keeps these out of
 * reach, and ending them would break a shared dependency that subscribed as it loaded.
 */
export class Subscriptions {
  private readonly channels = new Set<Channel>();
  private readonly hooks = new Set<AsyncHook>();

  /** The wrappers stay for the life of the process, since shared dependencies keep them. */
  constructor() {
    // Every way to give a channel its first listener goes through one of these.
    for (const name of ['subscribe', 'bindStore'] as const) {
      const wrapper = new Proxy(Channel.prototype[name], {
        apply: (listen, channel, args) => {
          this.channels.add(channel);
          return Reflect.apply(listen, channel, args);
        },
      });
      Reflect.set(Channel.prototype, name, wrapper);
    }
    const { createHook } = asyncHooks;
    asyncHooks.createHook = callbacks => this.follow(createHook(callbacks));
  }

  /** Whether a listener is left that would hear the next file's work. */
  get anyLeft(): boolean {
    for (const channel of this.channels) if (!channel.hasSubscribers) this.channels.delete(channel);
    return this.channels.size + this.hooks.size > 0;
  }

  private follow(hook: AsyncHook): AsyncHook {
    const { enable, disable } = hook;
    hook.enable = () => {
      this.hooks.add(hook);
      return enable.call(hook);
    };
    hook.disable = () => {
      this.hooks.delete(hook);
      return disable.call(hook);
    };
    return hook;
  }
}
