import type { ExpectationScope, TrackedExpectation } from '../engine/scope';

// Taken now, since some suites put a library in the place of the global.
export const NativePromise = Promise;

/**
 * A promise that knows whether anybody took it on. Being a subclass makes `await` call `then`,
 * which it skips for a plain promise.
 */
class Watched<T> extends NativePromise<T> {
  readonly #scope: ExpectationScope;
  readonly #tracked: TrackedExpectation & { handled: boolean };

  static override get [Symbol.species](): PromiseConstructor {
    return NativePromise;
  }

  constructor(source: Promise<T>, scope: ExpectationScope) {
    super((resolve, reject) => source.then(resolve, reject));
    const outcome = super.then(
      () => undefined,
      error => ({ error }),
    );
    this.#scope = scope;
    this.#tracked = { handled: false, outcome };
    scope.track(this.#tracked);
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise.
  override then<Fulfilled = T, Rejected = never>(
    onFulfilled?: ((value: T) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onRejected?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    this.#tracked.handled = true;
    const derived = super.then(onFulfilled, onRejected);
    return typeof onRejected === 'function' ? derived : new Watched(derived, this.#scope);
  }

  override finally(onFinally?: (() => void) | null): Promise<T> {
    return new Watched(super.finally(onFinally), this.#scope);
  }
}

/** In a test, the promise's failure goes to the test unless somebody handles it. */
export const watch = (
  promise: Promise<void>,
  scope: ExpectationScope | undefined,
): Promise<void> => (scope ? new Watched(promise, scope) : promise);
