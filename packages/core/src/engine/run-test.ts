import type { TestDefinition } from '../define/test';
import { GunnerError } from '../errors/gunner-error';
import type { ErrorData, TestInfo } from '../events/payloads';
import { host } from '../host';
import { rounded } from '../host/clock';
import { scopeInside, testPrefix, Uses } from '../select/ids';
import { isTodo, limitOf, type PlannedSuite } from '../select/plan';
import { Attempt, type PassedOver } from './attempt';
import { judgeBody } from './judge-body';
import { errorsOf, type PlacedHook, place, runHook } from './run-hook';
import type { Session } from './session';
import { freshState } from './state';
import { Step } from './step';
import type { Work } from './work';

/** A running suite, as its tests see it. */
export interface Surroundings {
  readonly session: Session;
  readonly suite: PlannedSuite;
  readonly start: Record<string, unknown>;
  /** The hooks for every test, in the order they run. */
  before: readonly PlacedHook[];
  after: readonly PlacedHook[];
  /** Why the remaining tests cannot run. */
  blocked: string | undefined;
}

/** Why a test's body is not to run, if it is not. */
function passedOver(definition: TestDefinition, around: Surroundings): PassedOver | undefined {
  const { skip, todo } = definition.options;
  if (isTodo(definition)) return { status: 'todo', reason: typeof todo === 'string' ? todo : null };
  const marked = skip || around.suite.options.skip;
  if (marked) return { status: 'skip', reason: marked === true ? null : marked };
  const reason = around.blocked ?? around.session.stopReason;
  if (reason === undefined) return undefined;
  around.session.leftUndone = true;
  return { status: 'skip', reason };
}

function hooksFor(
  kind: 'before' | 'after',
  info: TestInfo,
  around: Surroundings,
): readonly PlacedHook[] {
  const { titledHooks } = around.suite.definition;
  const titled = info.parent === null && titledHooks.get(info.title);
  if (!titled) return around[kind];
  const own = place(
    around.suite,
    titled.filter(hook => hook.kind === kind),
  );
  return kind === 'before' ? [...around.before, ...own] : [...own, ...around.after];
}

function* runTestHooks(
  hooks: readonly PlacedHook[],
  attempt: Attempt,
  around: Surroundings,
  limit: number,
): Work {
  const { session, suite } = around;
  for (const hook of hooks) {
    const { kind } = hook.definition;
    if (kind === 'before' && (attempt.errors || attempt.skipped || session.cancelled)) return;
    const errors = yield* runHook(session, hook, attempt.state, limit, attempt);
    for (const error of errors ?? []) attempt.add(error);
    if (errors && suite.options.stopOnHookFailure) {
      around.blocked ??= `${kind === 'before' ? 'A before' : 'An after'} hook failed: ${errors[0]?.message}`;
    }
  }
}

function* runSubtests(subtests: TestDefinition[], attempt: Attempt, around: Surroundings): Work {
  const { session } = around;
  const parent = attempt.info;
  const scope = scopeInside(parent);
  const titles = new Uses();
  const path = [...parent.path, parent.title];
  const inside: Surroundings = { ...around, before: [], after: [] };
  let failed = 0;

  for (const definition of subtests) {
    const { title, options } = definition;
    const tags = options.tags ? [...parent.tags, ...options.tags] : parent.tags;
    const id = testPrefix(scope, titles.next(title)) + title;
    const info: TestInfo = { ...parent, id, title, path, parent: parent.id, tags };
    const failures = session.tally.counts.fail;
    yield runTest(definition, info, inside);
    if (session.tally.counts.fail > failures) failed++;
  }
  if (failed === 0) return;
  const message = `${failed} of its ${subtests.length} subtests failed.`;
  attempt.add(session.describe(new GunnerError('SUBTESTS', message), 'test'));
}

function* runTeardowns(attempt: Attempt, session: Session, limit: number): Work {
  const { state, teardowns, info } = attempt;
  for (let fn = teardowns?.pop(); fn && !session.exiting; fn = teardowns?.pop()) {
    const body = fn;
    session.readClock();
    const { file } = info;
    const step = new Step(session, {
      phase: 'teardown',
      body: () => body(),
      state,
      limit,
      file,
      attempt,
    });
    yield step;
    for (const error of errorsOf(step) ?? []) attempt.add(error);
  }
}

/** Subtests have had their one outcome, so a test that has any is not tried again. */
function mayRetry(attempt: Attempt, { session, suite, blocked }: Surroundings): boolean {
  if (!attempt.errors || attempt.subtests || attempt.disturbed) return false;
  if (blocked || session.stopReason) return false;
  return attempt.number <= (attempt.definition.options.retries ?? suite.options.retries ?? 0);
}

/** One test from start to outcome: before hooks, body, subtests, teardowns, after hooks, retries. */
export function* runTest(definition: TestDefinition, info: TestInfo, around: Surroundings): Work {
  const { session, suite } = around;
  const { body, options } = definition;
  host.mend();
  options.onStart?.(info);
  session.emit('test:start', { test: info });
  const passed = passedOver(definition, around);
  const { alwaysRunHooks, skip } = suite.options;
  if (passed && (!alwaysRunHooks || skip || around.blocked || session.stopReason)) {
    session.tally.passedOver(passed.status, info, passed.reason);
    return;
  }

  const started = session.readClock();
  const limit = options.timeout ?? limitOf(suite);
  const titled = suite.definition.titledHooks.size > 0;
  const before = titled ? hooksFor('before', info, around) : around.before;
  const after = titled ? hooksFor('after', info, around) : around.after;
  let attempt = new Attempt(definition, info, 1, freshState(around.start));

  let earlierErrors: ErrorData[] | undefined;

  for (let prepared = false; ; ) {
    if (before.length > 0 && !prepared) yield runTestHooks(before, attempt, around, limit);
    if (passed || session.cancelled) attempt.skipped ??= passedOver(definition, around);
    if (body && !attempt.errors && !attempt.skipped) {
      const { state } = attempt;
      // Listeners have run since the last reading, and their time is not the test's.
      if (before.length > 0 || attempt.number > 1) session.readClock();
      const step = new Step(session, {
        phase: 'test',
        body,
        state,
        limit,
        file: info.file,
        attempt,
      });
      yield step;
      judgeBody(attempt, step);
    }
    if (attempt.subtests) yield runSubtests(attempt.subtests, attempt, around);
    attempt.takesSubtests = false;
    if (attempt.teardowns) yield runTeardowns(attempt, session, limit);

    prepared =
      Boolean(suite.options.retryBodyOnly) && attempt.bodyEnded && mayRetry(attempt, around);
    if (after.length > 0 && !prepared) {
      yield runTestHooks(after, attempt, around, limit);
      if (attempt.teardowns) yield runTeardowns(attempt, session, limit);
    }
    attempt.open = false;

    const again = suite.options.retryBodyOnly ? prepared : mayRetry(attempt, around);
    if (!again) break;
    session.emit('test:retry', {
      test: info,
      attempt: attempt.number,
      errors: attempt.errors ?? [],
    });
    earlierErrors = attempt.errors;
    const state = prepared ? attempt.state : freshState(around.start);
    attempt = new Attempt(definition, info, attempt.number + 1, state);
  }
  // Only a pass makes up for a failure.
  if (attempt.skipped) attempt.errors ??= earlierErrors;
  session.tally.ended(attempt, rounded(session.time - started));
}
