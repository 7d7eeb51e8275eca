import type { HookContext } from '../define/context';
import { errorsOf } from '../engine/run-hook';
import type { Session } from '../engine/session';
import { freshState } from '../engine/state';
import { Step } from '../engine/step';
import { introduce } from '../errors/error-data';
import type { Phase } from '../events/payloads';
import type { OwnRun } from './own-run';

export interface Task {
  readonly phase: Phase;
  readonly name: string;
  readonly limit: number;
  readonly file: string | null;
  readonly body: (context: HookContext) => unknown;
}

/** What a task that has ended means for the run. Returns whether it succeeded. */
export function reportTask(step: Step, name: string): boolean {
  const { session } = step;
  const errors = errorsOf(step);
  if (!session.tasks.delete(step)) return !errors;
  for (const error of errors ?? [])
    session.error(introduce(`${name} failed`, error), step.plan.file);
  return !errors;
}

/** A task runs beside the queue of suites, since a file that is loading may wait for its suite. */
export async function runTask(session: Session, { body, name, ...plan }: Task): Promise<boolean> {
  if (session.ended || (session.stopReason && plan.phase !== 'end')) return false;
  const state = freshState();
  const step = new Step(session, {
    ...plan,
    body: (_, context) => body(context),
    state,
    attempt: undefined,
    isTask: true,
  });
  session.tasks.set(step, name);
  session.readClock();
  step.call();
  step.armTimer();
  if (step.open) await step.ended();
  return reportTask(step, name);
}

/** Calls `fn`, and turns what it throws or rejects with into an error of the run. */
export function callGuarded(run: OwnRun, fn: () => unknown, file?: string): void {
  const fail = (thrown: unknown): void => run.error(thrown, file);
  try {
    const returned = fn();
    if (returned instanceof Promise) void run.ending.waitFor(returned.catch(fail));
  } catch (thrown) {
    fail(thrown);
  }
}
