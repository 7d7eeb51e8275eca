import { activeCollector } from '../define/collector';
import { host } from '../host';
import type { AsyncContext } from '../host/host';
import { Context } from './context';
import type { ExpectationScope } from './scope';
import type { Session } from './session';
import type { Step } from './step';

/** Node 20 shows the stored value on every promise that is printed. A context shows nothing. */
let storage: AsyncContext<Context> | undefined;
let sessions: readonly Session[] = [];

export function enter(session: Session): void {
  storage ??= host.asyncContext();
  sessions = [...sessions, session];
}

export function leave(session: Session): void {
  sessions = sessions.filter(other => other !== session);
  // While it is enabled, every promise in the process pays for it.
  if (sessions.length === 0) storage?.disable();
}

/** Calls `fn` so that all it starts, however late, can be traced back to `step`. */
export function within(step: Step, fn: (step: Step) => void): void {
  if (storage) storage.run(step.context, fn, step);
  else fn(step);
}

/** The step that started the code that is running now. */
export function originStep(): Step | undefined {
  const context = storage?.getStore();
  return context && Context.stepOf(context);
}

/** The step of `session` that started the running code, perhaps by way of a run inside it. */
export function originIn(session: Session): Step | undefined {
  let step = originStep();
  while (step && step.session !== session) step = step.session.outer;
  return step;
}

/** Where an expectation that is made now belongs. */
export function currentScope(): ExpectationScope | undefined {
  const origin = originStep();
  if (origin) return origin.open && origin.attempt ? origin : origin.session.scopeFor(origin);
  // With async context at hand, code without an origin is the application's, not an embedded run's.
  const session = sessions.findLast(other => other.step && (other.standalone || !storage));
  if (session) return session.step;
  return sessions.length === 0 ? activeCollector()?.scope() : undefined;
}

/** Whether the running code is known not to have been started by `step` or its test. */
export function isForeignTo(step: Step): boolean {
  return storage !== undefined && originIn(step.session)?.attempt !== step.attempt;
}

/** Whether a run that watches the process is under way. */
export function anyStandalone(): boolean {
  return sessions.some(session => session.standalone);
}
