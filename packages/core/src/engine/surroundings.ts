import type { TestDefinition } from '../define/test';
import type { TestInfo } from '../events/payloads';
import { isTodo, type PlannedSuite } from '../select/plan';
import { type PlacedHook, place } from './run-hook';
import type { Session } from './session';

/** A running suite, as its tests see it. */
export interface Surroundings {
  readonly session: Session;
  readonly suite: PlannedSuite;
  readonly start: Record<string, unknown>;
  /** The hooks for every test. */
  hooks: TestHooks;
  /** Why the remaining tests cannot run. */
  blocked: string | undefined;
}

/** In the order they run. */
export interface TestHooks {
  readonly before: readonly PlacedHook[];
  readonly after: readonly PlacedHook[];
}

/** The outcome of a test whose body did not run to its end. */
export interface PassedOver {
  readonly status: 'skip' | 'todo';
  readonly reason: string | null;
}

/** Why a test's body is not to run, if it is not. */
export function passedOver(
  definition: TestDefinition,
  around: Surroundings,
): PassedOver | undefined {
  const { skip, todo } = definition.options;
  if (isTodo(definition)) return { status: 'todo', reason: typeof todo === 'string' ? todo : null };
  const marked = skip || around.suite.options.skip;
  if (marked) return { status: 'skip', reason: marked === true ? null : marked };
  const reason = around.blocked ?? around.session.stopReason;
  if (reason === undefined) return undefined;
  around.session.leftUndone = true;
  return { status: 'skip', reason };
}

/** `suites` are those around a test, outermost first. */
export function everyTestHooks(suites: readonly PlannedSuite[]): TestHooks {
  return {
    before: suites.flatMap(suite => place(suite, suite.definition.hooks.before)),
    after: suites.toReversed().flatMap(suite => place(suite, suite.definition.hooks.after)),
  };
}

/** Those for every test, with those that name this one. */
export function hooksOf(info: TestInfo, { suite, hooks }: Surroundings): TestHooks {
  const { titledHooks } = suite.definition;
  const titled = titledHooks.size > 0 && info.parent === null && titledHooks.get(info.title);
  if (!titled) return hooks;
  const own = place(suite, titled);
  return {
    before: [...hooks.before, ...own.filter(hook => hook.definition.kind === 'before')],
    after: [...own.filter(hook => hook.definition.kind === 'after'), ...hooks.after],
  };
}
