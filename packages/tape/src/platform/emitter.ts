/** A listener. Its arguments depend on the event, so each listener says what it expects. */
// biome-ignore lint/suspicious/noExplicitAny: as in Node's EventEmitter, which suites are typed against
export type Handler = (...args: any[]) => unknown;

interface Subscription {
  readonly handler: Handler;
  readonly once: boolean;
}

/** The part of Node's EventEmitter that tape's tests and streams are used by. A browser has none. */
export class Emitter {
  private subscriptions: Map<string | symbol, readonly Subscription[]> | undefined;

  on(event: string | symbol, handler: Handler): this {
    return this.subscribe(event, [...this.subscribed(event), { handler, once: false }]);
  }

  addListener(event: string | symbol, handler: Handler): this {
    return this.on(event, handler);
  }

  once(event: string | symbol, handler: Handler): this {
    return this.subscribe(event, [...this.subscribed(event), { handler, once: true }]);
  }

  prependListener(event: string | symbol, handler: Handler): this {
    return this.subscribe(event, [{ handler, once: false }, ...this.subscribed(event)]);
  }

  off(event: string | symbol, handler: Handler): this {
    const all = this.subscribed(event);
    const found = all.findLast(other => other.handler === handler);
    return this.subscribe(
      event,
      all.filter(other => other !== found),
    );
  }

  removeListener(event: string | symbol, handler: Handler): this {
    return this.off(event, handler);
  }

  removeAllListeners(event?: string | symbol): this {
    if (event === undefined) this.subscriptions?.clear();
    else this.subscriptions?.delete(event);
    return this;
  }

  listeners(event: string | symbol): Handler[] {
    return this.subscribed(event).map(({ handler }) => handler);
  }

  listenerCount(event: string | symbol): number {
    return this.subscribed(event).length;
  }

  /** There is no limit to raise. */
  setMaxListeners(_count: number): this {
    return this;
  }

  emit(event: string | symbol, ...args: unknown[]): boolean {
    const all = this.subscriptions?.get(event);
    if (!all) return false;
    for (const { handler, once } of all) {
      if (once) this.off(event, handler);
      Reflect.apply(handler, this, args);
    }
    return all.length > 0;
  }

  private subscribed(event: string | symbol): readonly Subscription[] {
    return this.subscriptions?.get(event) ?? [];
  }

  private subscribe(event: string | symbol, all: readonly Subscription[]): this {
    (this.subscriptions ??= new Map()).set(event, all);
    return this;
  }
}
