import { host } from '../host';
import type { AsyncContext } from '../host/host';
import { Context } from './context';
import type { Session } from './session';
import type { Step } from './step';

/** Node 20 shows the stored value on every promise that is printed. A context shows nothing. */
let storage: AsyncContext<Context> | undefined;
/** Without async context: the step whose code is on the call stack. */
let calling: Step | undefined;
let sessions: readonly Session[] = [];

/** Where the copy of core that loads files tells other copies what is running. */
const KEY = Symbol.for('gunner.current.1');
const shared: { [KEY]?: typeof currentScope } = host.shared;

export function enter(session: Session): void {
  storage ??= host.asyncContext();
  sessions = [...sessions, session];
}

export function leave(session: Session): void {
  sessions = sessions.filter(other => other !== session);
  if (sessions.length > 0) return;
  // While it is enabled, every promise in the process pays for it.
  storage?.disable();
  if (shared[KEY] === currentScope) Reflect.deleteProperty(shared, KEY);
}

/** Lets other copies of core find this one's running tests, for as long as it has a run. */
export function shareCurrent(): void {
  if (!shared[KEY]) Object.defineProperty(shared, KEY, { value: currentScope, configurable: true });
}

/** Calls `fn` so that all it starts, however late, can be traced back to `step`. */
export function within(step: Step, fn: (step: Step) => void): void {
  if (storage) {
    storage.run(step.context, fn, step);
    return;
  }
  const outer = calling;
  calling = step;
  try {
    fn(step);
  } finally {
    calling = outer;
  }
}

/** The step that started the code that is running now. */
export function originStep(): Step | undefined {
  const context = storage?.getStore();
  return context ? Context.stepOf(context) : calling;
}

/** The step of `session` that started the running code, perhaps by way of a run inside it. */
export function originIn(session: Session): Step | undefined {
  let step = originStep();
  while (step && step.session !== session) step = step.session.outer;
  return step;
}

/**
 * The step to answer for code that `origin` started. What a test left behind stays that test's.
 * What a hook or a file set up, such as a server, works for the running test, if there is just one.
 */
export function responsibleStep(session: Session, origin: Step | undefined): Step | undefined {
  if (origin?.attempt) {
    const { step } = origin.attempt;
    return step?.open && !origin.interruption ? step : origin;
  }
  if (origin?.open && origin.job) return origin;
  const step = session.scheduler.onlyStep();
  if (!origin || !step?.open) return origin ?? step;
  const { phase, file } = origin.plan;
  return phase === 'reporter' || (phase === 'load' && file !== step.plan.file) ? origin : step;
}

/** The step that an expectation belongs to, if it is made now. */
export function currentScope(): Step | undefined {
  const origin = originStep();
  if (origin) return origin.open && origin.attempt ? origin : stepForLateCode(origin);
  // With async context at hand, code without an origin is the application's, not an embedded run's.
  for (const session of sessions.toReversed()) {
    const step = session.standalone || !storage ? session.scheduler.onlyStep() : undefined;
    if (step) return step;
  }
  return sessions.length === 0 ? shared[KEY]?.() : undefined;
}

function stepForLateCode(origin: Step): Step | undefined {
  const { session } = origin;
  if (session.state.ended) return undefined;
  const step = responsibleStep(session, origin);
  if (step && !step.open && !session.lateSteps.has(step))
    session.lateSteps.set(step, step.unmatched);
  return step;
}

/** Whether the running code is known not to have been started by `step` or its test. */
export function isForeignTo(step: Step): boolean {
  return storage !== undefined && originIn(step.session)?.attempt !== step.attempt;
}

/** Whether a run that watches the process is under way. */
export function anyStandalone(): boolean {
  return sessions.some(session => session.standalone);
}
