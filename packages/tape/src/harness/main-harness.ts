import {
  callerFile,
  type EngineTestOptions,
  type Run,
  type Suite,
  startRun,
  type TestBody,
} from '@gunner/core';
import type { ResultStream, StreamOptions } from '../output/stream';
import { nextTurn } from '../platform/runtime';
import { type Configuration, engineOptions } from './configuration';
import { Harness } from './harness';

let current: MainHarness | undefined;

/** The harness behind `test`: one for the process, or under the `gunner` command, one for each file. */
export function mainHarness(): MainHarness {
  current ??= new MainHarness();
  return current;
}

class MainHarness extends Harness {
  private configuration: Configuration = {};
  private suite: Suite | undefined;
  private waits = false;
  private release: (() => void) | undefined;
  private launched = false;

  protected get forbidsOnly(): boolean {
    return this.configuration.noOnly ?? false;
  }

  configure(configuration: Configuration): void {
    if (typeof configuration !== 'object' || configuration === null) {
      throw new TypeError('configure() takes an object, as in configure({ reporter }).');
    }
    if (this.run && !this.run.joined) {
      throw new Error(
        'configure() came too late. Call it before any test, hook or stream is made.',
      );
    }
    this.configuration = { ...this.configuration, ...configuration };
  }

  wait(): void {
    this.waits = true;
  }

  proceed(): void {
    this.waits = false;
    this.begin();
    if (this.release) nextTurn(this.release);
  }

  override addHook(...hook: Parameters<Harness['addHook']>): void {
    const run = this.begin();
    // Under the command, a file with no tests so far would be finished at once. tape gives it a turn.
    if (run.joined && !this.suite)
      void run.task(() => new Promise<void>(nextTurn), {
        kind: 'start',
        name: 'Defining the tests',
      });
    super.addHook(...hook);
  }

  override createStream(options?: StreamOptions): ResultStream {
    this.begin(false);
    return super.createStream(options);
  }

  /** Opens the run at the first use. From here on, uncaught errors and early exits are reported. */
  private begin(printsTap = true): Run {
    if (this.run) return this.run;
    const run = startRun(engineOptions(this.configuration, this.output, printsTap));
    this.run = run;
    run.whenDone(() => this.close(run));
    if (this.waits) {
      const released = new Promise<void>(resolve => {
        this.release = resolve;
      });
      const name = 'Waiting for test.run()';
      void run.task(() => released, { kind: 'start', name }).then(() => this.launch(run));
    } else nextTurn(() => this.launch(run));
    return run;
  }

  protected enqueue(title: string, body: TestBody, options: EngineTestOptions): void {
    const run = this.begin();
    if (!this.suite) {
      this.suite = this.makeSuite();
      if (run.joined) this.output.listen(this.suite.events);
      else if (this.launched) void run.suite(this.suite);
    }
    // Only the reporters that were added show files.
    if (this.configuration.reporter && !run.joined) options.file = callerFile();
    this.suite.test(title, body, options);
  }

  /** The `gunner` command runs the suite itself, once its file has loaded. */
  private async launch(run: Run): Promise<void> {
    if (run.joined) return;
    this.launched = true;
    const ran = this.suite && run.suite(this.suite);
    void run.end();
    await ran;
    this.output.drained();
    this.finish(run);
  }

  private finish(run: Run): void {
    for (const hook of this.hooks.finish.splice(0)) {
      try {
        hook();
      } catch (error) {
        run.error(error);
      }
    }
  }

  private close(run: Run): void {
    this.finish(run);
    // Outside the command, a run closes when the event loop is empty, so open tests can never end.
    while (!run.joined && !run.stopped && this.sequencer.awaited) this.sequencer.awaited.stall();
    for (const check of this.lastChecks) check();
    current = undefined;
    if (run.joined) this.output.close();
  }
}
