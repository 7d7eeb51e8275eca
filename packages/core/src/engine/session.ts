import { Bus } from '../emit/bus';
import type { Section } from '../emit/section';
import { Tally } from '../emit/tally';
import { introduce, toErrorData } from '../errors/error-data';
import type { EventMap, EventName } from '../events/event-map';
import type { Listeners } from '../events/listeners';
import type { ErrorData, Phase, TestInfo } from '../events/payloads';
import { host } from '../host';
import { isoTime, now, rounded } from '../host/clock';
import type { Sink, StreamName } from '../host/host';
import { Outputs } from '../report/outputs';
import { SelectionHistory } from '../select/history';
import { CleanupScope } from './cleanup-scope';
import { originStep } from './current';
import { Files } from './files';
import { Logs } from './logs';
import { OpenWork } from './open-work';
import type { EngineOptions } from './options';
import { RunState } from './run-state';
import { Scheduler } from './scheduler';
import type { Step } from './step';
import { Supervision } from './supervision';

/** The parts of one run, and the way that errors outside tests are reported. */
export class Session {
  readonly cwd: string = host.cwd();
  readonly standalone: boolean;
  readonly captures: boolean;
  /** The step that started this run, if it is a run inside a test. */
  readonly outer: Step | undefined = originStep();
  readonly state: RunState = new RunState();
  readonly bus: Bus = new Bus((thrown, type) =>
    this.reporterError(`A listener of "${type}" failed`, thrown),
  );
  readonly tally: Tally = new Tally(this, failures => this.bailAt(failures));
  readonly logs: Logs = new Logs(this);
  readonly scheduler: Scheduler = new Scheduler(this);
  readonly scope: CleanupScope = new CleanupScope('run', undefined);
  readonly files: Files = new Files(this);
  readonly openWork: OpenWork = new OpenWork(this);
  readonly outputs: Outputs;
  readonly history: SelectionHistory;
  readonly supervision: Supervision | undefined;

  /** Open steps outside the suites, such as the loading of a file, with their names. */
  readonly tasks = new Map<Step, string>();
  /** Steps that made an expectation after their end, with their `unmatched` before that. */
  readonly lateSteps = new Map<Step, number>();
  /** Whether a test or hook that was to run did not. */
  leftUndone = false;
  /** The clock as last read, which is when a test, hook or teardown began or ended. A reading costs much of a short test. */
  time: number = now();
  /** When the run was made, in ISO 8601. */
  readonly startTime: string = isoTime();
  /** What turns a reading of the clock into milliseconds since 1970. */
  private readonly epoch = Date.parse(this.startTime) - this.time;

  constructor(
    readonly options: EngineOptions,
    /** Emits `run:start`. */
    private readonly announce: () => void,
  ) {
    this.standalone = options.standalone ?? true;
    this.captures = this.standalone && (options.capture ?? true);
    this.history = new SelectionHistory(this.cwd, options.seed);
    this.supervision = options.supervisor && new Supervision(options.supervisor);
    this.outputs = new Outputs(
      name => this.openStandard(name),
      (what, thrown) => this.reporterError(what, thrown),
      write => this.logs.asListener(write),
    );
  }

  /** Emits at once. The events of tests and suites go through their `Section`. */
  emit<Name extends EventName>(type: Name, payload: EventMap[Name]): void {
    this.begin();
    if (!this.state.ended) this.bus.emit(type, payload);
  }

  /** Emits `run:start`, unless that has been done. */
  begin(): void {
    if (this.state.started) return;
    this.state.start();
    this.announce();
  }

  /** Lets more listeners hear events. Returns the function that undoes it. */
  addAudience(listeners: Listeners): () => void {
    const { bus } = this;
    if (bus.audience.includes(listeners)) return () => {};
    bus.audience = [...bus.audience, listeners];
    return () => {
      bus.audience = bus.audience.filter(other => other !== listeners);
    };
  }

  /** `file` is that of the test or hook that threw. */
  describe(thrown: unknown, phase: Phase, file?: string | null): ErrorData {
    return toErrorData(thrown, phase, this.cwd, file);
  }

  /** Fails the run with an error that belongs to no running test. */
  error(given: ErrorData, file: string | null, test?: TestInfo, section?: Section): void {
    const error = this.files.withAdvice(given, file);
    this.tally.errored(test ? { error, file, test } : { error, file }, section);
    if (!this.standalone) return;
    // The reports are over, or one of them is the very thing that broke.
    if (this.state.ended || error.phase === 'reporter') {
      const place = error.location && ` (${error.location.file}:${error.location.line})`;
      this.outputs.print('stderr', `${error.message}${place ?? ''}\n`);
    }
    if (this.state.closed) host.fail(1);
  }

  reporterError(what: string, thrown: unknown): void {
    this.error(introduce(what, this.describe(thrown, 'reporter')), null);
  }

  /** An error from code that outlived its test or hook. */
  lateError(step: Step, error: ErrorData): void {
    const test = step.attempt?.info;
    const context = test
      ? `After the test "${test.title}" had ended`
      : `From code that ${step.plan.phase === 'load' ? 'loading the file' : 'a hook'} started`;
    const introduced = introduce(context, error);
    if (step.session === this) this.error(introduced, step.plan.file, test, step.section);
    else this.error(introduced, step.plan.file);
  }

  readClock(): number {
    this.time = now();
    return this.time;
  }

  /** A reading of the clock, as the `at` of an event. */
  at(time: number): number {
    return rounded(this.epoch + time);
  }

  private bailAt(failures: number): void {
    const limit = Number(this.options.bail ?? 0);
    if (limit === 0 || failures < limit) return;
    this.state.stop(
      `The run bailed out after ${failures === 1 ? 'a failure' : `${failures} failures`}.`,
    );
  }

  private openStandard(name: StreamName): Sink {
    const { outer } = this;
    // The report of a run inside a test is that test's output.
    if (outer?.session.captures && !outer.session.state.ended) {
      return { write: text => outer.session.logs.printed(name, text, outer) };
    }
    return host.stream(name, this.standalone);
  }
}
