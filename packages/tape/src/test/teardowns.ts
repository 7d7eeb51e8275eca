import { isThenable } from '../assertions/kinds';

/** A test's teardown callbacks. They run in the order added, and one that fails stops no other. */
export class Teardowns {
  private readonly waiting: (() => unknown)[] = [];

  constructor(private readonly onError: (error: unknown) => void) {}

  add(fn: () => unknown): void {
    this.waiting.push(fn);
  }

  /** Runs callbacks until one returns a promise, and returns a promise that follows it. */
  runSome(): Promise<unknown> | undefined {
    for (let fn = this.waiting.shift(); fn; fn = this.waiting.shift()) {
      try {
        const returned = fn();
        if (isThenable(returned)) return Promise.resolve(returned).catch(this.onError);
      } catch (error) {
        this.onError(error);
      }
    }
    return undefined;
  }

  runAll(): Promise<unknown> | undefined {
    return this.runSome()?.then(() => this.runAll());
  }
}
