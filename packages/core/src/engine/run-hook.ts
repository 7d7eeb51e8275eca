import { GunnerError } from '../errors/gunner-error';
import type { ErrorData, HookInfo, State } from '../events/payloads';
import { rounded } from '../host/clock';
import type { Attempt } from './attempt';
import type { Work } from './job';
import type { PlacedHook, RunningSuite } from './running-suite';
import { store } from './state';
import { Step } from './step';

export function missingMatcher(): GunnerError {
  return new GunnerError(
    'NO_MATCHER',
    'expect(…) was called without a matcher, so it checked nothing. Call one, as in expect(x).isTrue().',
  );
}

/** The errors of a step that has ended. */
export function errorsOf(step: Step): ErrorData[] | undefined {
  if (step.errors || step.unmatched <= 0 || step.skipped || step.attempt?.skipped)
    return step.errors;
  return [step.session.describe(missingMatcher(), step.plan.phase)];
}

/** Runs one hook in `suite` and stores its value. Gives its errors, if it had any. */
export function* runHook(
  { session, plan, section: ofSuite }: RunningSuite,
  { definition, holder }: PlacedHook,
  state: State,
  limit: number,
  attempt?: Attempt,
): Work<ErrorData[] | undefined> {
  if (session.state.exiting) {
    session.leftUndone = true;
    return undefined;
  }
  const { kind, body, label } = definition;
  const test = attempt?.info;
  const section = attempt?.test.section ?? ofSuite;
  const hook: HookInfo = { kind, label: label ?? null, suite: holder.id, test: test?.id ?? null };
  section.emit('hook:start', { hook, state, at: session.at(session.time) });

  const started = session.readClock();
  const step = new Step(session, {
    phase: kind,
    body,
    state,
    limit: definition.timeout ?? limit,
    file: (test ?? plan.info).file,
    attempt,
    section,
    scope: holder.scope,
  });
  yield step;

  const duration = rounded(step.endTime - started);
  const errors = errorsOf(step);
  holder.skip ??= step.skipped;
  if (errors?.[0]) section.emit('hook:fail', { hook, state, duration, error: errors[0] });
  else {
    store(state, definition, step.value);
    section.emit('hook:pass', { hook, state, duration });
  }
  return errors;
}
