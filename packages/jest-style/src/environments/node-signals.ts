/** Lets a jsdom page's `addEventListener` take a `signal` of Node's, which jsdom would refuse. */
export function acceptNodeSignals(window: Window & typeof globalThis): void {
  const NodeSignal = AbortSignal;
  const { prototype } = window.EventTarget;
  const add = prototype.addEventListener;
  prototype.addEventListener = function addEventListener(type, listener, options) {
    if (typeof options !== 'object' || !(options?.signal instanceof NodeSignal)) {
      return add.call(this, type, listener, options);
    }
    const { signal, ...others } = options;
    if (signal.aborted) return;
    add.call(this, type, listener, others);
    signal.addEventListener('abort', () => this.removeEventListener(type, listener, others));
  };
}
