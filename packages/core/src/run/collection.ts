import { addCollector, type Collector } from '../define/collector';
import { takeUnrun } from '../define/root';
import type { Suite } from '../define/suite';
import { currentScope, originIn } from '../engine/current';
import type { ExpectationScope } from '../engine/scope';
import { GunnerError, type Problem } from '../errors/gunner-error';
import { placesOf } from '../errors/stack';
import { host } from '../host';
import { resolved } from '../host/clock';
import { JoinedRun } from './joined-run';
import type { EngineOptions, SuiteRunOptions } from './options';
import type { OwnRun } from './own-run';
import type { Run } from './run';
import { runTask } from './task';

/** Gathers the suites that loading files make, and has each run once. */
export class Collection implements Collector {
  readonly standalone: boolean;
  /** Suites that nobody has asked to run yet, with the file that made them. */
  private readonly waiting = new Map<Suite, string>();
  private readonly withdrawn = new WeakSet<Suite>();
  /** Suites that their makers must run themselves. */
  private readonly declined = new Set<Suite>();
  private readonly optionsByFile = new Map<string, SuiteRunOptions>();
  private readonly brokenFiles = new Set<string>();
  /** Files that have defined nothing so far, but have left work running that still may. */
  readonly preparing = new Set<string>();
  /** The `grep` and `tags` that a file first ran each suite with, as text. */
  readonly filters = new WeakMap<Suite, string>();
  private readonly joined = new Set<JoinedRun>();
  private readonly earlierOptions = new WeakMap<Suite, SuiteRunOptions>();
  private lastFile = '';
  private loading: string | undefined;

  constructor(readonly run: OwnRun) {
    this.standalone = run.session.standalone;
    run.ending.cleanups.push(addCollector(this));
    run.whenDone(() => this.checkNothingLost());
  }

  async load(path: string, body: () => unknown, options: SuiteRunOptions): Promise<boolean> {
    const { session } = this.run;
    const file = session.history.relative(path);
    this.lastFile = file;
    this.loading = file;
    this.optionsByFile.set(file, { ...options, file });

    const [handles, exitCode] = [host.openHandles().length, host.exitCode()];
    this.preparing.add(file);
    const name = `Loading ${file}`;
    const loaded = await runTask(session, {
      phase: 'load',
      name,
      limit: 0,
      file,
      body: () => body(),
    });
    this.loading = undefined;
    if (!loaded) this.brokenFiles.add(file);
    if (!loaded || options.setup || host.openHandles().length <= handles)
      this.preparing.delete(file);
    for (const joined of this.joined) await joined.settled();
    this.startWaiting(file);
    await this.run.session.queue.drained();
    this.finishJoined();
    if (host.exitCode() !== 0 && exitCode === 0 && !session.cancelled) {
      this.fail(
        'EXIT',
        `${file} set process.exitCode to ${host.exitCode()}. If a test means to, set it back afterwards.`,
        file,
      );
    }
    return loaded;
  }

  /** The file whose code is running now. */
  get file(): string {
    return originIn(this.run.session)?.plan.file ?? this.lastFile;
  }

  optionsFor(file: string): SuiteRunOptions {
    return this.optionsByFile.get(file) ?? { file };
  }

  /** Why the tests of a file cannot run. Half a file may lack the hooks that make them safe. */
  blocked(file: string | undefined): string | undefined {
    return file !== undefined && this.brokenFiles.has(file) ? `${file} failed to load.` : undefined;
  }

  /** A suite that has been run has more tests. While their file is loading, yet more may follow. */
  grown(suite: Suite, earlier: SuiteRunOptions): void {
    const { file } = this;
    const { timeout, retries, grep, tags } = earlier;
    this.earlierOptions.set(suite, { timeout, retries, grep, tags });
    this.preparing.delete(file);
    this.waiting.set(suite, file);
    if (file !== this.loading) void resolved().then(() => this.startWaiting(file));
  }

  /** Queues the waiting suites of one file, or of all. An empty one may yet get its tests. */
  startWaiting(only?: string): boolean {
    const due = [...this.waiting].filter(
      ([suite, file]) => only === undefined || (file === only && suite.children.length > 0),
    );
    for (const [suite, file] of due) {
      const options = { ...this.earlierOptions.get(suite), ...this.optionsFor(file) };
      void this.run.suite(suite, options).then(() => this.checkFilled(suite, file));
    }
    return due.length > 0;
  }

  private finishJoined(): void {
    for (const joined of this.joined) joined.finish();
    this.joined.clear();
  }

  /** The run waits no longer. Tests that these files were still to define would be lost unseen. */
  giveUpPreparing(): void {
    for (const file of this.preparing) {
      const message = `${file} defined no tests, but left work running that may still define some. Await that work at its top level, or ignore the file if it is not a test.`;
      this.fail('NO_TESTS', message, file);
    }
    this.preparing.clear();
  }

  /** The suites that are known to be due, in their order. */
  get due(): [Suite, SuiteRunOptions][] {
    return Array.from(this.waiting, ([suite, file]) => [suite, this.optionsFor(file)]);
  }

  owns(): boolean {
    return originIn(this.run.session) !== undefined;
  }

  offer(suite: Suite): boolean {
    if (this.insideTest || this.withdrawn.has(suite)) {
      if (suite.root.mustRun) this.declined.add(suite);
      return false;
    }
    this.preparing.delete(this.file);
    this.waiting.set(suite, this.file);
    return true;
  }

  withdraw(suite: Suite): void {
    this.waiting.delete(suite);
    this.withdrawn.add(suite);
  }

  join(options: EngineOptions): Run | undefined {
    if (this.insideTest) return undefined;
    const joined = new JoinedRun(this, options);
    this.preparing.delete(this.file);
    this.joined.add(joined);
    this.run.whenDone(() => joined.finish());
    return joined;
  }

  line(): number {
    const file = this.lastFile;
    if (!this.optionsByFile.get(file)?.lines) return 0;
    const { history } = this.run.session;
    const line =
      placesOf(new Error()).find(place => history.relative(place.file) === file)?.line ?? 0;
    const lines = history.definedLines.get(file) ?? [];
    lines.push(line);
    history.definedLines.set(file, lines);
    return line;
  }

  scope(): ExpectationScope | undefined {
    return currentScope();
  }

  /** A suite that a test or hook makes is that code's own business. */
  private get insideTest(): boolean {
    const origin = originIn(this.run.session);
    return origin !== undefined && !origin.plan.isTask;
  }

  private checkNothingLost(): void {
    const { stopReason, tally } = this.run.session;
    if (stopReason) return;
    for (const message of takeUnrun(this.declined)) this.fail('NO_TESTS', message, null);
    for (const [file, { lines }] of this.optionsByFile) {
      if (
        !lines ||
        this.brokenFiles.has(file) ||
        tally.results.some(result => result.file === file)
      )
        continue;
      this.fail(
        'NO_TESTS',
        `No test to run is defined at or above ${file}:${lines.join(', ')}.`,
        file,
      );
    }
  }

  private checkFilled(suite: Suite, file: string): void {
    const { session } = this.run;
    if (suite.children.length > 0 || this.brokenFiles.has(file) || session.stopReason) return;
    const name = suite.title ? `The suite "${suite.title}"` : 'A suite';
    this.fail('NO_TESTS', `${name} in ${file} has no tests. Add one, or remove it.`, file);
  }

  private fail(problem: Problem, message: string, file: string | null): void {
    const { session } = this.run;
    session.error(session.describe(new GunnerError(problem, message), 'run'), file);
  }
}
