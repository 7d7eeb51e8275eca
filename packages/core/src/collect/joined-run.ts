import { checkLoad, checkSuite, checkTask } from '../api/arguments';
import type { FileResult, Run, RunSummary, TaskOptions } from '../api/run';
import type { HookContext } from '../define/context';
import { check, rules } from '../define/option-checks';
import type { Suite } from '../define/suite';
import type { EngineOptions } from '../engine/options';
import { GunnerError } from '../errors/gunner-error';
import type { TestResult, TestStatus } from '../events/payloads';
import { resolved } from '../host/clock';
import type { Relay, RelaySource } from '../relay/relay';
import type { SuiteRunOptions } from '../select/options';
import type { Collection } from './collection';

const FILTER_ADVICE =
  'Under the command, a suite runs once, with the grep and tags of its first run(). Widen those, or remove them.';

/** What a file gets when it starts a run while a larger one is loading it. */
export class JoinedRun implements Run {
  readonly joined = true;
  private readonly file: string;
  private readonly pending: Promise<unknown>[] = [];
  private readonly results: TestResult[][] = [];
  private readonly lastCalls: (() => unknown)[] = [];
  private readonly firstError: number;
  /** Only those that hold under the command. The file's reporters would keep all that it made alive. */
  private readonly options: SuiteRunOptions;

  constructor(
    private readonly collection: Collection,
    { timeout, retries, concurrency, grep, tags }: EngineOptions,
  ) {
    this.options = { timeout, retries, concurrency, grep, tags };
    this.file = collection.file;
    this.firstError = collection.run.session.tally.errors.length;
  }

  get signal(): AbortSignal {
    return this.collection.run.signal;
  }

  get stopped(): boolean {
    return this.collection.run.stopped;
  }

  suite(suite: Suite, own: SuiteRunOptions = {}): Promise<TestResult[]> {
    checkSuite(suite, own);
    const { collection, file } = this;
    const outer = collection.optionsFor(file);
    const filter: SuiteRunOptions['filter'] =
      own.filter && (test => Boolean(own.filter?.(test)) && (outer.filter?.(test) ?? true));
    const options = {
      ...this.options,
      ...own,
      ...outer,
      filter: filter ?? outer.filter,
    };
    const done = collection.run.suite(suite, options);
    const mayLoseTests = this.mayLoseTests(suite, options);
    this.pending.push(
      done.then(results => {
        this.results.push(results);
        if (mayLoseTests && results.length === 0)
          this.error(
            new GunnerError('NO_TESTS', `The run() in ${file} ran no test. ${FILTER_ADVICE}`),
          );
      }),
    );
    return done;
  }

  /** Whether the file's filter, or an earlier one, decides what this call runs. A flag wins over both. */
  private mayLoseTests(suite: Suite, { grep, tags, lines }: SuiteRunOptions): boolean {
    const { filters, run } = this.collection;
    const flags = run.session.options;
    const asked = grep === undefined && tags === undefined ? '' : `${grep} ${tags}`;
    const first = filters.get(suite);
    filters.set(suite, first ?? asked);
    if (flags.grep ?? flags.tags ?? lines ?? this.collection.optionsFor(this.file).filter)
      return false;
    return first === undefined ? asked !== '' : first !== '' && first !== asked;
  }

  task(fn: (context: HookContext) => unknown, options: TaskOptions): Promise<boolean> {
    checkTask(fn, options);
    return this.collection.run.session.options.dry ? resolved(true) : this.call(fn, options);
  }

  private call(fn: (context: HookContext) => unknown, options: TaskOptions): Promise<boolean> {
    const done = this.collection.run.task(fn, options, this.file);
    this.pending.push(done);
    return done;
  }

  load(file: string, load: () => unknown): Promise<boolean> {
    checkLoad(file, load);
    return this.call(() => load(), { kind: 'start', name: `Loading ${file}` });
  }

  files(): Promise<FileResult[]> {
    throw new TypeError(
      'files() is for the run that loads test files, and this one has joined it. Use load().',
    );
  }

  whenDone(fn: () => unknown): void {
    check('The argument of whenDone()', fn, rules.function);
    this.lastCalls.push(fn);
  }

  /** Calls the `whenDone` functions, since its file has no more tests to run. */
  finish(): void {
    for (const fn of this.lastCalls.splice(0)) this.collection.run.callGuarded(fn, this.file);
  }

  stop(reason: string): void {
    this.collection.run.stop(reason);
  }

  relay(source?: RelaySource): Relay {
    return this.collection.run.relay(source);
  }

  error(thrown: unknown, file: string = this.file): void {
    this.collection.run.error(thrown, file);
  }

  /** Resolves once it has no work left, counting work that is given when other work ends. */
  async settled(): Promise<void> {
    while (this.pending.length > 0) for (const work of this.pending.splice(0)) await work;
  }

  async end(): Promise<RunSummary> {
    await this.settled();
    await this.collection.run.session.scheduler.drained();
    const results = this.results.flat();
    const errors = this.collection.run.session.tally.errors.slice(this.firstError);
    const counts: Record<TestStatus, number> = { pass: 0, fail: 0, skip: 0, todo: 0 };
    for (const { status } of results) counts[status]++;
    return { ok: counts.fail === 0 && errors.length === 0, counts, results, errors };
  }
}
