import { type EngineTestOptions, type Suite, startRun, type TestBody } from '@gunner/core';
import type { ResultStream, StreamOptions } from '../output/stream';
import { atExit, nextTurn } from '../platform/runtime';
import { Harness } from './harness';

/** What `createHarness` can be told. */
export interface HarnessConfig {
  /** Make `only` throw. */
  noOnly?: boolean | undefined;
  /** `false` lets the process pass when it ends before the harness's tests have. */
  exit?: boolean | undefined;
}

/** A harness from `createHarness`. It runs once it has a stream, and its failures do not fail the process. */
export class SeparateHarness extends Harness {
  private readonly queued: Parameters<Suite['test']>[] = [];
  private suite: Suite | undefined;
  private streamed = false;
  private closed = false;
  private dropExitCheck: (() => void) | undefined;

  constructor(private readonly config: HarnessConfig) {
    super();
  }

  protected get forbidsOnly(): boolean {
    return Boolean(this.config.noOnly);
  }

  override createStream(options?: StreamOptions): ResultStream {
    if (!this.streamed) nextTurn(() => this.launch());
    this.streamed = true;
    return super.createStream(options);
  }

  protected enqueue(title: string, body: TestBody, options: EngineTestOptions): void {
    if (this.config.exit !== false) this.dropExitCheck ??= atExit(() => this.problem());
    if (this.suite) this.suite.test(title, body, options);
    else this.queued.push([title, body, options]);
  }

  private async launch(): Promise<void> {
    const run = startRun({
      standalone: false,
      allowOnly: true,
      allowEmpty: true,
      reporter: events => this.output.listen(events),
    });
    this.run = run;
    // Made only now, or the `gunner` command would take it for one of the file's own.
    this.suite = this.makeSuite();
    for (const test of this.queued.splice(0)) this.suite.test(...test);
    await run.suite(this.suite);
    for (const check of this.lastChecks) check();
    this.closed = true;
    this.dropExitCheck?.();
    this.dropExitCheck = undefined;
    this.suite = undefined;
    void run.end();
    this.output.close();
    for (const hook of this.hooks.finish) hook();
  }

  private problem(): string | undefined {
    const name = (this.sequencer.awaited ?? this.unfinished()[0])?.definition.name;
    if (name === undefined) return undefined;
    const subject = `The test "${name}" of a harness from createHarness()`;
    if (!this.streamed)
      return `${subject} never ran. Call the harness's createStream() to start it.`;
    if (this.closed) return `${subject} never ran. Add it before the harness has finished.`;
    return `${subject} never ended. Call t.end(), or meet its plan.`;
  }
}
