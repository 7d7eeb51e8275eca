import type { HookContext } from '../define/context';
import { introduce } from '../errors/error-data';
import type { Phase } from '../events/payloads';
import type { CleanupScope } from './cleanup-scope';
import { errorsOf } from './run-hook';
import type { Session } from './session';
import { freshState } from './state';
import { Step } from './step';

/** Users' code to call outside any suite. */
export interface Task {
  readonly phase: Phase;
  readonly name: string;
  readonly limit: number;
  readonly file: string | null;
  /** Where what it defers belongs. By default, with the run. */
  readonly scope?: CleanupScope | undefined;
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
  if (session.state.ended || (session.state.stopReason && plan.phase !== 'end')) return false;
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
