import type { Run, TaskOptions } from '../api/run';
import type { HookContext } from '../define/context';
import type { Site } from '../define/observer';
import type { Suite } from '../define/suite';
import { originIn } from '../engine/current';
import type { EngineOptions } from '../engine/options';
import type { Session } from '../engine/session';
import type { QueuedSuite } from '../engine/suite-queue';
import { toLocation } from '../errors/error-data';
import { GunnerError, type Problem } from '../errors/gunner-error';
import { placesOf } from '../errors/stack';
import { resolved } from '../host/clock';
import type { SuiteRunOptions } from '../select/options';
import type { Collector } from './collector';
import { JoinedRun } from './joined-run';
import { takeUnrun } from './unrun';

/** The run that loads files, as collecting needs it. */
export interface CollectingRun extends Run {
  readonly session: Session;
  task(
    fn: (context: HookContext) => unknown,
    options: TaskOptions,
    file?: string,
  ): Promise<boolean>;
  /** Calls `fn`, and turns what it throws or rejects with into an error of the run. */
  callGuarded(fn: () => unknown, file?: string): void;
}

/** Gathers the suites that loading files make, and has each run once. */
export class Collection implements Collector {
  readonly standalone: boolean;
  /** Files that have defined nothing so far, but have left work running that still may. */
  readonly preparing = new Set<string>();
  /** Files whose suites are not to start yet, since they or others of their batch are loading. */
  readonly loading = new Set<string>();
  /** The `grep` and `tags` that a file first ran each suite with, as text. */
  readonly filters = new WeakMap<Suite, string>();
  /** The runs that files have started, until those files end. */
  readonly joined = new Set<JoinedRun>();
  /** Suites that nobody has asked to run yet, with the file that made them. */
  private readonly waiting = new Map<Suite, string>();
  private readonly withdrawn = new WeakSet<Suite>();
  /** Suites that their makers must run themselves. */
  private readonly declined = new Set<Suite>();
  private readonly optionsByFile = new Map<string, SuiteRunOptions>();
  private readonly earlierOptions = new WeakMap<Suite, SuiteRunOptions>();
  private lastFile = '';
  private wantsLines = false;

  constructor(readonly run: CollectingRun) {
    this.standalone = run.session.standalone;
    run.whenDone(() => this.checkNothingLost());
  }

  /** A file is about to be loaded. */
  begin(file: string, options: SuiteRunOptions): void {
    this.lastFile = file;
    this.wantsLines = options.lines !== undefined;
    this.optionsByFile.set(file, { ...options, file });
    this.loading.add(file);
    this.preparing.add(file);
  }

  /** The file whose code is running now. */
  get file(): string {
    return originIn(this.run.session)?.plan.file ?? this.lastFile;
  }

  optionsFor(file: string): SuiteRunOptions {
    return this.optionsByFile.get(file) ?? { file };
  }

  /** A suite that has been run has more tests. While their file is loading, yet more may follow. */
  grown(suite: Suite, earlier: SuiteRunOptions): void {
    const { file } = this;
    const { timeout, retries, concurrency, grep, tags } = earlier;
    this.earlierOptions.set(suite, { timeout, retries, concurrency, grep, tags });
    this.preparing.delete(file);
    this.waiting.set(suite, file);
    if (!this.loading.has(file)) void resolved().then(() => this.startWaiting(file));
  }

  /** Queues the waiting suites of one file, or of all. An empty one may yet get its tests. */
  startWaiting(only?: string): boolean {
    const hasContent = ({ children, root }: Suite): boolean =>
      children.length + root.pendingDefinitions.size + root.definitionErrors.length > 0;
    const due = this.waitingSuites().filter(
      ([suite, file]) => only === undefined || (file === only && hasContent(suite)),
    );
    for (const [suite, file] of due) {
      const options = { ...this.earlierOptions.get(suite), ...this.optionsFor(file) };
      void this.run.suite(suite, options).then(() => this.checkFilled(suite, file));
    }
    return due.length > 0;
  }

  finishJoined(): void {
    for (const joined of this.joined) joined.finish();
    this.joined.clear();
  }

  /** The run waits no longer for one file, or for any. Tests that they were still to define would be lost unseen. */
  giveUpPreparing(only?: string): void {
    for (const file of this.preparing) {
      if (only !== undefined && file !== only) continue;
      const message = `${file} defined no tests, but left work running that may still define some. Await that work at its top level, or ignore the file if it is not a test.`;
      this.fail('NO_TESTS', message, file);
      this.preparing.delete(file);
    }
  }

  /** The suites that are known to be due, in their order. */
  get due(): QueuedSuite[] {
    return this.waitingSuites().map(([suite, file]) => [suite, this.optionsFor(file)]);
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

  site(): Site | undefined {
    const { options, history, cwd } = this.run.session;
    if (!this.wantsLines && !options.locations) return undefined;
    const { file } = this;
    const places = placesOf(new Error());
    const inFile = places.find(place => history.relative(place.file) === file);
    const line = this.wantsLines ? (inFile?.line ?? 0) : 0;
    if (this.wantsLines) {
      const lines = history.definedLines.get(file) ?? [];
      lines.push(line);
      history.definedLines.set(file, lines);
    }
    const place = options.locations ? (inFile ?? places[0]) : undefined;
    return { line, location: place && toLocation(place, cwd) };
  }

  fail(problem: Problem, message: string, file: string | null): void {
    const { session } = this.run;
    session.error(session.describe(new GunnerError(problem, message), 'run'), file);
  }

  /** A suite that only holds hooks for others is never run itself. */
  private waitingSuites(): [Suite, string][] {
    return [...this.waiting].filter(([suite]) => !suite.root.isShared);
  }

  /** A suite that a test or hook makes is that code's own business. */
  private get insideTest(): boolean {
    const origin = originIn(this.run.session);
    return origin !== undefined && !origin.plan.isTask;
  }

  private checkNothingLost(): void {
    const { state, tally, files } = this.run.session;
    if (state.stopReason) return;
    for (const message of takeUnrun(this.declined)) this.fail('NO_TESTS', message, null);
    for (const [file, { lines }] of this.optionsByFile) {
      if (!lines || files.broken.has(file) || tally.results.some(result => result.file === file))
        continue;
      this.fail(
        'NO_TESTS',
        `No test to run is defined at or above ${file}:${lines.join(', ')}.`,
        file,
      );
    }
  }

  private checkFilled(suite: Suite, file: string): void {
    const { files, state } = this.run.session;
    if (
      suite.children.length > 0 ||
      suite.failedToDefine ||
      files.broken.has(file) ||
      state.stopReason
    )
      return;
    const name = suite.title ? `The suite "${suite.title}"` : 'A suite';
    this.fail('NO_TESTS', `${name} in ${file} has no tests. Add one, or remove it.`, file);
  }
}
