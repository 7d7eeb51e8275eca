import { SKIPPED } from '../engine/context';
import { isForeignTo, originIn, originStep, responsibleStep } from '../engine/current';
import type { Session } from '../engine/session';
import { reportTask } from '../engine/task';
import { stallError } from '../engine/timeout';
import { introduce } from '../errors/error-data';
import { GunnerError } from '../errors/gunner-error';
import { host } from '../host';
import { startTimer, stopTimer } from '../host/clock';
import type { StreamName, Watcher } from '../host/host';
import type { OwnRun } from './own-run';

/** The `code` of the error for a wrong option to `run()`. It is the fault of no running test. */
export const WRONG_OPTION = 'GUNNER_WRONG_OPTION';

const STUCK =
  'The run cannot go on: the event loop is empty. Call end() on a run from startRun(), and import Gunner before faking timers.';

function isWrongOption(thrown: unknown): boolean {
  try {
    return Object(thrown).code === WRONG_OPTION;
  } catch {
    return false;
  }
}

/** Turns what happens to the process into failures of a standalone run. */
export class ProcessGuard implements Watcher {
  /** Set once a signal has come. */
  signalCode: number | undefined;
  private readonly session: Session;
  private stuck = false;
  private onIdle: (() => void) | undefined;

  constructor(private readonly run: OwnRun) {
    this.session = run.session;
  }

  get captures(): boolean {
    return this.session.captures;
  }

  /** Waits for `promise`, the end of the time or an empty event loop, and says which came first. */
  wait(
    promise: Promise<unknown>,
    ms = Number.POSITIVE_INFINITY,
  ): Promise<'done' | 'time' | 'idle'> {
    return new Promise(resolve => {
      const finish = (how: 'done' | 'time' | 'idle'): void => {
        stopTimer(timer);
        if (this.onIdle === onIdle) this.onIdle = undefined;
        resolve(how);
      };
      const onIdle = (): void => finish('idle');
      const timer = Number.isFinite(ms) ? startTimer(() => finish('time'), ms) : undefined;
      // The timer must not be what keeps the loop alive, where we are told that nothing else does.
      if (this.session.standalone && host.detectsIdle) timer?.unref();
      this.onIdle = onIdle;
      void promise.then(() => finish('done'));
    });
  }

  owns(): boolean {
    return originIn(this.session) !== undefined;
  }

  uncaught(thrown: unknown, kind: 'exception' | 'rejection'): void {
    const { session } = this;
    const origin = originIn(session);
    const ofAnotherRun = origin ? undefined : originStep();
    const step = responsibleStep(session, origin);
    if (thrown === SKIPPED) {
      if (step?.skipped || step?.attempt?.skipped) step.stop();
    } else if (isWrongOption(thrown) && !origin?.attempt) {
      session.error(session.describe(thrown, 'load'), origin?.plan.file ?? null);
    } else if (ofAnotherRun?.attempt)
      session.lateError(ofAnotherRun, session.describe(thrown, 'uncaught'));
    else if (step?.open) {
      if (step.attempt && isForeignTo(step)) step.attempt.failedByOtherCode = true;
      step.interrupt(thrown, kind === 'exception' ? 'uncaught' : 'rejection');
    } else if (step) step.fail(thrown, 'uncaught');
    else {
      const context = kind === 'exception' ? 'Uncaught exception' : 'Unhandled rejection';
      session.error(introduce(context, session.describe(thrown, 'uncaught')), null);
    }
  }

  printed(stream: StreamName, text: string): void {
    this.session.logs.captured(stream, text);
  }

  signalled(name: string, exitCode: number): void {
    const isSecond = this.signalCode !== undefined;
    this.signalCode = exitCode;
    host.fail(exitCode);
    if (isSecond) host.exit();
    else this.run.cancel(`The run was cancelled by ${name}.`);
  }

  idle(): boolean {
    const { scheduler, tasks } = this.session;
    // One at a time, and the innermost first, since the others may only be waiting for it.
    const stalled = scheduler.openSteps().at(-1) ?? [...tasks.keys()].findLast(task => task.open);
    if (stalled) stalled.interrupt(stallError(stalled), 'stall');
    else if (this.onIdle) this.onIdle();
    else {
      if (!this.session.state.ended && !this.stuck)
        this.session.error(this.session.describe(new GunnerError('STALLED', STUCK), 'run'), null);
      this.stuck = true;
      return false;
    }
    return true;
  }

  exiting(exitCode: number): void {
    const { session, run } = this;
    const { state } = session;
    const message =
      this.signalCode === undefined
        ? `The process was ended, as by process.exit(${exitCode}), before the run was over.`
        : 'The run was ended by a second signal.';
    // A listener may answer the news of the exit with an exit of its own.
    const isReported = this.stuck || (state.exiting && !session.tally.ok);
    state.exit(message);
    session.bus.delivering = false;
    if (!state.ended && !isReported && !run.ending.onlyLingers) this.abandon(message, exitCode);
    run.ending.onExit(exitCode);
  }

  /** Fails what is under way and skips the rest, all before the process is gone. */
  private abandon(message: string, exitCode: number): void {
    const { session, run } = this;
    const error = new GunnerError('EXIT', message);
    // The exit listener still has the caller of process.exit on its stack.
    error.stack = new Error(message).stack ?? '';

    const steps = session.scheduler.openSteps();
    const running =
      steps.length > 0 ? steps : [...session.tasks.keys()].filter(task => task.open).slice(0, 1);
    const origin = responsibleStep(session, originIn(session));
    for (const step of running) step.interrupt(error, exitCode === 0 ? 'exit' : 'cancel');
    // A front end may take an exit with code 0 as the end of its test.
    const excused = running.length > 0 && running.every(step => !step.interruption);
    const data = session.describe(error, 'run');
    if (!excused && origin && !running.includes(origin)) session.lateError(origin, data);
    else if (running.length === 0) session.error(data, null);

    session.scheduler.finishNow();
    const isUnreported = excused
      ? session.leftUndone || session.tasks.size > 0
      : steps.length > 0 && session.tally.ok;
    if (isUnreported) session.error(data, running[0]?.plan.file ?? null);
    for (const [task, name] of session.tasks) reportTask(task, name);
    run.abort(error);
  }
}
