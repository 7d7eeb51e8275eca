import type { HookDefinition } from '../define/hook';
import { introduce } from '../errors/error-data';
import type { ErrorData, State } from '../events/payloads';
import { limitOf } from '../select/plan';
import type { Work } from './job';
import { errorsOf, runHook } from './run-hook';
import { type HookHolder, type RunningSuite, skipFor } from './running-suite';
import { Step } from './step';

/** Which of a holder's Start and End hooks are due. */
export type HookChoice = (hook: HookDefinition) => boolean;

function report(suite: RunningSuite, errors: readonly ErrorData[]): void {
  for (const error of errors)
    suite.session.error(error, suite.plan.info.file, undefined, suite.section);
}

function introduceAll(
  subject: string,
  holder: HookHolder,
  errors: readonly ErrorData[],
): ErrorData[] {
  const { title } = holder.definition;
  return errors.map(error => introduce(`${subject}${title && ` of "${title}"`} failed`, error));
}

function limitFor(suite: RunningSuite, holder: HookHolder): number {
  return (holder === suite ? undefined : holder.definition.options.timeout) ?? limitOf(suite.plan);
}

/** Runs the Start hooks of `holder`, which is `suite` or the one that it names as `within`. */
export function* runStartHooks(
  suite: RunningSuite,
  holder: HookHolder,
  state: State,
  isDue: HookChoice,
): Work {
  let goesOn = false;
  for (const definition of holder.definition.hooks.start) {
    if (suite.session.state.cancelled || (holder.skip && !goesOn)) return;
    if (!isDue(definition)) continue;
    const errors = yield* runHook(suite, { definition, holder }, state, limitFor(suite, holder));
    if (!errors) continue;

    if (definition.onFailure?.blame === 'test') {
      holder.startFailure = {
        errors: [...(holder.startFailure?.errors ?? []), ...errors],
        reported: false,
      };
    } else {
      const introduced = introduceAll('A Start hook', holder, errors);
      report(suite, introduced);
      holder.skip ??= skipFor(introduced[0]?.message);
    }
    goesOn = definition.onFailure?.siblings === 'run';
    if (!goesOn) return;
  }
}

/** Runs the End hooks of `holder`. A Start hook's error that no test failed with is reported first. */
export function* runEndHooks(
  suite: RunningSuite,
  holder: HookHolder,
  state: State,
  isDue: HookChoice,
): Work {
  const { startFailure } = holder;
  if (startFailure?.reported === false)
    report(suite, introduceAll('A Start hook', holder, startFailure.errors));
  for (const definition of holder.definition.hooks.end) {
    if (!isDue(definition)) continue;
    const errors = yield* runHook(suite, { definition, holder }, state, limitFor(suite, holder));
    if (!errors) continue;
    report(suite, introduceAll('An End hook', holder, errors));
    if (definition.onFailure?.siblings === 'skip') return;
  }
}

/** Calls what the suite's Start and End hooks have deferred. */
export function* runDeferred(suite: RunningSuite, state: State): Work {
  const { session, scope, section, plan } = suite;
  while (scope.deferred.length > 0 && !session.state.exiting) {
    const fn = scope.deferred.pop();
    session.readClock();
    const step = new Step(session, {
      phase: 'end',
      body: () => fn?.(),
      state,
      limit: limitOf(plan),
      file: plan.info.file,
      attempt: undefined,
      section,
      scope,
    });
    yield step;
    report(suite, introduceAll('The clean-up', suite, errorsOf(step) ?? []));
  }
  scope.ended = true;
}
