import { defineHook, type HookDefinition } from '../define/hook';
import type { EngineTestOptions } from '../define/test';
import { introduce } from '../errors/error-data';
import type { ErrorData } from '../events/payloads';
import type { Attempt, ScheduledTest } from './attempt';
import type { Work } from './job';
import { runHook } from './run-hook';
import { type HookHolder, type PlacedHook, place, skipFor, type TestHooks } from './running-suite';

const NO_HOOKS: TestHooks = { before: [], after: [] };

/** The hooks for every test, around those that name this one, around its own. A subtest has only its own. */
export function hooksOf({ definition, suite, parent }: ScheduledTest): TestHooks {
  const common = parent ? NO_HOOKS : suite.everyTestHooks;
  const { titledHooks } = suite.definition;
  const titled = titledHooks.size > 0 && !parent ? titledHooks.get(definition.title) : undefined;
  const { hooks } = definition.options;
  return titled || hooks ? withOwnHooks(common, suite, titled, hooks) : common;
}

function withOwnHooks(
  common: TestHooks,
  suite: HookHolder,
  titled: readonly HookDefinition[] | undefined,
  hooks: EngineTestOptions['hooks'],
): TestHooks {
  const named = (kind: 'before' | 'after'): HookDefinition[] =>
    titled?.filter(hook => hook.kind === kind) ?? [];
  const own = (kind: 'before' | 'after'): HookDefinition[] =>
    hooks?.[kind]?.map(body => defineHook(kind, body, {})) ?? [];
  return {
    before: [...common.before, ...place(suite, [...named('before'), ...own('before')])],
    after: [...place(suite, [...own('after'), ...named('after')]), ...common.after],
  };
}

/** Gives a failed hook's errors to the test or the run, and skips what its rules say. */
function handleFailure(hook: PlacedHook, errors: readonly ErrorData[], attempt: Attempt): void {
  const { suite, section, info } = attempt.test;
  const { kind, onFailure } = hook.definition;
  const subject = kind === 'before' ? 'A before hook' : 'An after hook';
  const skip = skipFor(`${subject} failed: ${errors[0]?.message}`);

  if (onFailure?.blame === 'run') {
    const context = `${subject} of the test "${info.title}" failed`;
    for (const error of errors)
      suite.session.error(introduce(context, error), info.file, undefined, section);
    if (kind === 'before') attempt.skipped ??= skip;
  } else for (const error of errors) attempt.add(error);

  if (suite.plan.options.stopOnHookFailure) suite.skip ??= skip;
  if (!onFailure?.stopSuite) return;
  hook.holder.skip ??= skip;
  if (kind === 'after') return;
  const entered = suite.holders.slice(0, suite.holders.indexOf(hook.holder) + 1);
  const after = attempt.hooks.after.filter(({ holder }) => entered.includes(holder));
  attempt.hooks = { ...attempt.hooks, after };
}

/** They stop at the first failure or skip, unless the hook that failed lets its siblings run. */
export function* runBeforeHooks(attempt: Attempt): Work {
  const { suite } = attempt.test;
  let goesOn: HookHolder | undefined;
  for (const hook of attempt.hooks.before) {
    if (suite.session.state.cancelled) return;
    if ((attempt.errors || attempt.skipped) && hook.holder !== goesOn) return;
    const errors = yield* runHook(suite, hook, attempt.state, attempt.limit, attempt);
    if (!errors) continue;
    handleFailure(hook, errors, attempt);
    goesOn = hook.definition.onFailure?.siblings === 'run' ? hook.holder : undefined;
  }
}

/** They all run, unless one that failed has its siblings skipped. */
export function* runAfterHooks(attempt: Attempt): Work {
  let stopped: HookHolder | undefined;
  for (const hook of attempt.hooks.after) {
    if (hook.holder === stopped) continue;
    const errors = yield* runHook(attempt.test.suite, hook, attempt.state, attempt.limit, attempt);
    if (!errors) continue;
    handleFailure(hook, errors, attempt);
    if (hook.definition.onFailure?.siblings === 'skip') stopped = hook.holder;
  }
}
