import type { HookDefinition } from '../define/hook';
import { GunnerError } from '../errors/gunner-error';
import type { ErrorData, HookInfo, State } from '../events/payloads';
import { rounded } from '../host/clock';
import type { PlannedSuite } from '../select/plan';
import type { Attempt } from './attempt';
import type { Session } from './session';
import { store } from './state';
import { Step } from './step';
import type { Work } from './work';

/** A hook with the suite that holds it, which need not be the running one. */
export interface PlacedHook {
  readonly definition: HookDefinition;
  readonly suite: PlannedSuite;
}

export function place(suite: PlannedSuite, hooks: readonly HookDefinition[]): PlacedHook[] {
  return hooks.map(definition => ({ definition, suite }));
}

export function missingMatcher(): GunnerError {
  return new GunnerError(
    'NO_MATCHER',
    'expect(…) was called without a matcher, so it checked nothing. Call one, as in expect(x).isTrue().',
  );
}

/** The errors of a step that has ended. */
export function errorsOf(step: Step): ErrorData[] | undefined {
  if (step.errors || step.unmatched <= 0 || step.attempt?.skipped) return step.errors;
  return [step.session.describe(missingMatcher(), step.plan.phase)];
}

/** Runs one hook and stores its value. Gives its errors, if it had any. */
export function* runHook(
  session: Session,
  { definition, suite }: PlacedHook,
  state: State,
  limit: number,
  attempt?: Attempt,
): Work<ErrorData[] | undefined> {
  if (session.exiting) {
    session.leftUndone = true;
    return undefined;
  }
  const { kind, body, label } = definition;
  const test = attempt?.info;
  const hook: HookInfo = {
    kind,
    label: label ?? null,
    suite: suite.info.id,
    test: test?.id ?? null,
  };
  session.emit('hook:start', { hook, state });

  const started = session.readClock();
  const step = new Step(session, {
    phase: kind,
    body,
    state,
    limit: definition.timeout ?? limit,
    file: (test ?? suite.info).file,
    attempt,
  });
  yield step;

  const duration = rounded(session.time - started);
  const errors = errorsOf(step);
  if (errors?.[0]) session.emit('hook:fail', { hook, state, duration, error: errors[0] });
  else {
    store(state, definition, step.value);
    session.emit('hook:pass', { hook, state, duration });
  }
  return errors;
}
