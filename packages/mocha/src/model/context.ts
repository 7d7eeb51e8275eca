import type { Time } from './limits';
import type { Runnable, Test } from './runnable';

/** What `this` is in tests and hooks. A suite's inherits from that of the suite around it. */
export class Context {
  // biome-ignore lint/suspicious/noExplicitAny: tests keep whatever they like here, and read it back untyped
  [key: string]: any;

  /** The test or hook that is running. */
  declare test?: Runnable | undefined;
  /** In a hook: the test that it runs for. */
  declare currentTest?: Test | undefined;
  /** Libraries read this, since tests are apt to keep something of their own under `test`. */
  declare _runnable?: Runnable | undefined;

  /** Gets or sets the test or hook that is running. */
  runnable(): Runnable;
  runnable(runnable: Runnable): this;
  runnable(runnable?: Runnable): Runnable | this {
    if (runnable) {
      this._runnable = this.test = runnable;
      return this;
    }
    if (this._runnable) return this._runnable;
    throw new Error('No test or hook of this suite is running.');
  }

  /** Gets or sets the time limit of the running test or hook. It counts from now. */
  timeout(): number;
  timeout(time: Time): this;
  timeout(time?: Time): number | this {
    if (time === undefined) return this.runnable().timeout();
    this.runnable().timeout(time);
    return this;
  }

  /** Gets or sets the time from which Mocha's reports would call the running test slow. */
  slow(): number;
  slow(time: Time): this;
  slow(time?: Time): number | this {
    if (time === undefined) return this.runnable().slow();
    this.runnable().slow(time);
    return this;
  }

  /** Gets or sets how often the running test is run again if it fails. */
  retries(): number;
  retries(count: number): this;
  retries(count?: number): number | this {
    if (count === undefined) return this.runnable().retries();
    this.runnable().retries(count);
    return this;
  }

  /** Stops here and skips the test. In a `before` hook, it skips the suite. */
  skip(): never {
    return this.runnable().skip();
  }
}
