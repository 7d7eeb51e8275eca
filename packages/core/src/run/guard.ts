import { SKIPPED } from '../engine/context';
import { isForeignTo, originIn, originStep } from '../engine/current';
import type { Session } from '../engine/session';
import { introduce } from '../errors/error-data';
import { GunnerError } from '../errors/gunner-error';
import { host } from '../host';
import { startTimer, stopTimer } from '../host/clock';
import type { StreamName, Watcher } from '../host/host';
import type { OwnRun } from './own-run';
import { reportTask } from './task';

const STALLED =
  'never finished: it waits for a promise or callback, but the event loop is empty, so that can never come.';

const STUCK =
  'The run cannot go on: the event loop is empty. Call end() on a run from startRun(), and import Gunner before faking timers.';

/** Turns what happens to the process into failures of a standalone run. */
export class Guard implements Watcher {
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
    if (thrown === SKIPPED && !session.step?.attempt?.skipped) return;
    const origin = originIn(session);
    const ofAnotherRun = origin ? undefined : originStep();
    const step = session.responsible(origin);
    if (thrown === SKIPPED) step?.stop();
    else if (ofAnotherRun?.attempt)
      session.lateError(ofAnotherRun, session.describe(thrown, 'uncaught'));
    else if (step?.open) {
      if (step.attempt && isForeignTo(step)) step.attempt.disturbed = true;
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
    const { step, tasks } = this.session;
    const stalled = step?.open ? step : [...tasks.keys()].findLast(task => task.open);
    if (stalled)
      stalled.interrupt(new GunnerError('STALLED', `${stalled.subject} ${STALLED}`), 'stall');
    else if (this.onIdle) this.onIdle();
    else {
      if (!this.session.ended && !this.stuck)
        this.session.error(this.session.describe(new GunnerError('STALLED', STUCK), 'run'), null);
      this.stuck = true;
      return false;
    }
    return true;
  }

  exiting(exitCode: number): void {
    const { session, run } = this;
    // A listener may answer the news of the exit with an exit of its own.
    const isReported = this.stuck || (session.exiting && !session.tally.ok);
    session.exiting = true;
    session.bus.delivering = false;
    if (!session.ended && !isReported && !run.ending.onlyLingers) this.abandon(exitCode);
    run.ending.onExit(exitCode);
  }

  private abandon(exitCode: number): void {
    const { session, run } = this;
    const message =
      this.signalCode === undefined
        ? `The process was ended, as by process.exit(${exitCode}), before the run was over.`
        : 'The run was ended by a second signal.';
    const error = new GunnerError('EXIT', message);
    // The exit listener still has the caller of process.exit on its stack.
    error.stack = new Error(message).stack ?? '';

    const running = [session.step, ...session.tasks.keys()].find(step => step?.open);
    const origin = session.responsible(originIn(session));
    session.stopReason = message;
    session.cancelled = true;
    running?.interrupt(error, exitCode === 0 ? 'exit' : 'cancel');
    const excused = running && !running.interruption;
    const data = session.describe(error, 'run');
    if (!excused && origin && origin !== running) session.lateError(origin, data);
    else if (!running) session.error(data, null);

    session.queue.finishNow();
    if (excused && (session.leftUndone || session.tasks.size > 0))
      session.error(data, running.plan.file);
    for (const [task, name] of session.tasks) reportTask(task, name);
    run.abort(error);
  }
}
