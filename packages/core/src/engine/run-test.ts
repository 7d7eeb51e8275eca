import type { TestDefinition } from '../define/test';
import { GunnerError } from '../errors/gunner-error';
import type { TestInfo } from '../events/payloads';
import { host } from '../host';
import { rounded } from '../host/clock';
import { scopeInside, testPrefix, Uses } from '../select/ids';
import { limitOf } from '../select/plan';
import { Attempt } from './attempt';
import { judgeBody } from './judge-body';
import { errorsOf, type PlacedHook, runHook } from './run-hook';
import type { Session } from './session';
import { freshState } from './state';
import { Step } from './step';
import { hooksOf, passedOver, type Surroundings } from './surroundings';
import type { Work } from './work';

/** Gives a test's first attempt, or nothing when it has been reported as skipped or to do. */
export function startTest(
  definition: TestDefinition,
  info: TestInfo,
  around: Surroundings,
): Attempt | undefined {
  const { session, suite } = around;
  host.mend();
  definition.options.onStart?.(info);
  session.emit('test:start', { test: info });
  const passed = passedOver(definition, around);
  const { alwaysRunHooks, skip } = suite.options;
  if (passed && (!alwaysRunHooks || skip || around.blocked || session.stopReason)) {
    session.tally.passedOver(passed.status, info, passed.reason);
    return undefined;
  }
  const limit = definition.options.timeout ?? limitOf(suite);
  const hooks = hooksOf(info, around);
  const state = freshState(around.start);
  return new Attempt(definition, info, hooks, limit, session.readClock(), !!passed, state);
}

/**
 * Takes a test to its outcome: before hooks, body, subtests, teardowns, after hooks, retries. It
 * goes on with those that `startNext` starts, since a generator for each would cost much of a short test.
 */
export function* runTests(
  first: Attempt | undefined,
  around: Surroundings,
  startNext?: () => Attempt | undefined,
): Work {
  for (let attempt = first; attempt; attempt = retryOrEnd(attempt, around) ?? startNext?.()) {
    const { before, after } = attempt.hooks;
    const isPrepared = attempt.number > 1 && around.suite.options.retryBodyOnly;
    if (before.length > 0 && !isPrepared) yield runTestHooks(before, attempt, around);

    const body = bodyStep(attempt, around);
    if (body) {
      yield body;
      judgeBody(attempt, body);
    }
    if (attempt.subtests) yield runSubtests(attempt.subtests, attempt, around);
    attempt.takesSubtests = false;
    if (attempt.teardowns) yield runTeardowns(attempt, around.session);

    attempt.keepsState = retriesBodyOnly(attempt, around);
    if (after.length > 0 && !attempt.keepsState) {
      yield runTestHooks(after, attempt, around);
      if (attempt.teardowns) yield runTeardowns(attempt, around.session);
    }
  }
}

function* runTestHooks(hooks: readonly PlacedHook[], attempt: Attempt, around: Surroundings): Work {
  const { session, suite } = around;
  for (const hook of hooks) {
    const { kind } = hook.definition;
    if (kind === 'before' && (attempt.errors || attempt.skipped || session.cancelled)) return;
    const errors = yield* runHook(session, hook, attempt.state, attempt.limit, attempt);
    for (const error of errors ?? []) attempt.add(error);
    if (errors && suite.options.stopOnHookFailure) {
      around.blocked ??= `${kind === 'before' ? 'A before' : 'An after'} hook failed: ${errors[0]?.message}`;
    }
  }
}

/** Nothing, if the body is not to run after all. */
function bodyStep(attempt: Attempt, around: Surroundings): Step | undefined {
  const { session } = around;
  const { definition, info, state, limit } = attempt;
  const { body } = definition;
  if (attempt.hooksOnly || session.cancelled) attempt.skipped ??= passedOver(definition, around);
  if (!body || attempt.errors || attempt.skipped) return undefined;
  // Listeners have run since the last reading, and their time is not the test's.
  if (attempt.hooks.before.length > 0 || attempt.number > 1) session.readClock();
  return new Step(session, { phase: 'test', body, state, limit, file: info.file, attempt });
}

function* runSubtests(subtests: TestDefinition[], attempt: Attempt, around: Surroundings): Work {
  const { session } = around;
  const parent = attempt.info;
  const scope = scopeInside(parent);
  const titles = new Uses();
  const path = [...parent.path, parent.title];
  const inside: Surroundings = { ...around, hooks: { before: [], after: [] } };
  let failed = 0;

  for (const definition of subtests) {
    const { title, options } = definition;
    const tags = options.tags ? [...parent.tags, ...options.tags] : parent.tags;
    const id = testPrefix(scope, titles.next(title)) + title;
    const info: TestInfo = { ...parent, id, title, path, parent: parent.id, tags };
    const failures = session.tally.counts.fail;
    yield runTests(startTest(definition, info, inside), inside);
    if (session.tally.counts.fail > failures) failed++;
  }
  if (failed === 0) return;
  const message = `${failed} of its ${subtests.length} subtests failed.`;
  attempt.add(session.describe(new GunnerError('SUBTESTS', message), 'test'));
}

function* runTeardowns(attempt: Attempt, session: Session): Work {
  const { state, teardowns, info, limit } = attempt;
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

function retriesBodyOnly(attempt: Attempt, around: Surroundings): boolean {
  const { retryBodyOnly = false } = around.suite.options;
  return retryBodyOnly && attempt.bodyEnded && mayRetry(attempt, around);
}

/** Gives the next attempt, or nothing when the test has been given its outcome. */
function retryOrEnd(attempt: Attempt, around: Surroundings): Attempt | undefined {
  const { session, suite } = around;
  attempt.open = false;
  if (suite.options.retryBodyOnly ? attempt.keepsState : mayRetry(attempt, around)) {
    const { info, number, errors = [] } = attempt;
    session.emit('test:retry', { test: info, attempt: number, errors });
    return attempt.next(attempt.keepsState ? attempt.state : freshState(around.start));
  }
  // Only a pass makes up for a failure.
  if (attempt.skipped) attempt.errors ??= attempt.earlierErrors;
  session.tally.ended(attempt, rounded(session.time - attempt.started));
  return undefined;
}
