import { introduce, toErrorData } from '../errors/error-data';
import { Bus } from '../events/bus';
import type { EventMap, EventName } from '../events/event-map';
import type { Listeners } from '../events/listeners';
import type { ErrorData, Phase, TestInfo } from '../events/payloads';
import { host } from '../host';
import { nextTurn, now } from '../host/clock';
import type { Sink, StreamName } from '../host/host';
import { Outputs } from '../report/outputs';
import type { EngineOptions } from '../run/options';
import { SelectionHistory } from '../select/history';
import { originStep } from './current';
import { Logs } from './logs';
import type { TrackedExpectation } from './scope';
import type { Step } from './step';
import { Tally } from './tally';
import { WorkQueue } from './work';

/** What the parts of one run share. */
export class Session {
  readonly cwd: string = host.cwd();
  readonly standalone: boolean;
  readonly captures: boolean;
  readonly allowsOnly: boolean;
  /** The step that started this run, if it is a run inside a test. */
  readonly outer: Step | undefined = originStep();
  readonly bus: Bus = new Bus((thrown, type) =>
    this.reporterError(`A listener of "${type}" failed`, thrown),
  );
  readonly tally: Tally = new Tally(this, failures => this.bailAt(failures));
  readonly logs: Logs = new Logs(this);
  readonly queue: WorkQueue = new WorkQueue(this);
  readonly outputs: Outputs;
  readonly history: SelectionHistory;

  /** The test body, hook or teardown that is running or being waited for. */
  step: Step | undefined;
  /** Open steps outside the suites, such as the loading of a file, with their names. */
  readonly tasks = new Map<Step, string>();
  /** Steps that made an expectation after their end, with their `unmatched` before that. */
  readonly lateSteps = new Map<Step, number>();
  /** Emits `run:start`. Set until that has happened. */
  announce: (() => void) | undefined;
  /** Why no more tests start. */
  stopReason: string | undefined;
  /** A test or hook that was to run did not. */
  leftUndone = false;
  cancelled = false;
  /** The process is ending, so no more of users' code is called. */
  exiting = false;
  /** `run:end` has been emitted. */
  ended = false;
  /** The reports are closed, and the process is on its own again. */
  closed = false;
  /** The clock as last read, which is when a test, hook or teardown began or ended. A reading costs much of a short test. */
  time: number = now();

  constructor(readonly options: EngineOptions) {
    this.standalone = options.standalone ?? true;
    this.captures = this.standalone && (options.capture ?? true);
    this.allowsOnly = options.allowOnly ?? ['', 'false', '0'].includes(host.env('CI') ?? '');
    this.history = new SelectionHistory(this.cwd, options.seed);
    this.outputs = new Outputs(
      name => this.openStandard(name),
      (what, thrown) => this.reporterError(what, thrown),
      write => this.logs.asListener(write),
    );
  }

  emit<Name extends EventName>(type: Name, payload: EventMap[Name]): void {
    if (this.announce) this.begin();
    if (!this.ended) this.bus.emit(type, payload);
  }

  /** Emits `run:start`, unless that has been done. */
  begin(): void {
    const { announce } = this;
    this.announce = undefined;
    announce?.();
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

  describe(thrown: unknown, phase: Phase): ErrorData {
    return toErrorData(thrown, phase, this.cwd);
  }

  /** Fails the run with an error that belongs to no running test. */
  error(error: ErrorData, file: string | null, test?: TestInfo): void {
    this.tally.errored(test ? { error, file, test } : { error, file });
    if (!this.standalone) return;
    // The reports are over, or one of them is the very thing that broke.
    if (this.ended || error.phase === 'reporter') {
      const place = error.location && ` (${error.location.file}:${error.location.line})`;
      this.outputs.print('stderr', `${error.message}${place ?? ''}\n`);
    }
    if (this.closed) host.fail(1);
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
    this.error(introduce(context, error), step.plan.file, step.session === this ? test : undefined);
  }

  trackLate(step: Step, expectation: TrackedExpectation): void {
    void expectation.outcome.then(async failure => {
      if (!failure) return;
      await nextTurn();
      if (!expectation.handled) step.fail(failure.error);
    });
  }

  /**
   * The step to answer for code that `origin` started. What a hook or a file set up, such as a
   * server, works for whichever test is running. What a test left behind stays that test's.
   */
  responsible(origin: Step | undefined): Step | undefined {
    const { step } = this;
    if (!origin || !step?.open) return origin ?? step;
    if (origin.attempt) {
      return origin.attempt === step.attempt && !origin.interruption ? step : origin;
    }
    const { phase, file } = origin.plan;
    return phase === 'reporter' || (phase === 'load' && file !== step.plan.file) ? origin : step;
  }

  /** Where an expectation belongs that `origin`'s code makes now. */
  scopeFor(origin: Step): Step | undefined {
    if (this.ended) return undefined;
    const step = this.responsible(origin);
    if (step && !step.open && !this.lateSteps.has(step)) this.lateSteps.set(step, step.unmatched);
    return step;
  }

  readClock(): number {
    this.time = now();
    return this.time;
  }

  private bailAt(failures: number): void {
    const limit = Number(this.options.bail ?? 0);
    if (limit === 0 || failures < limit) return;
    this.stopReason ??= `The run bailed out after ${failures === 1 ? 'a failure' : `${failures} failures`}.`;
  }

  private openStandard(name: StreamName): Sink {
    const { outer } = this;
    // The report of a run inside a test is that test's output.
    if (outer?.session.captures && !outer.session.ended) {
      return { write: text => outer.session.logs.printed(name, text, outer) };
    }
    return host.stream(name, this.standalone);
  }
}
