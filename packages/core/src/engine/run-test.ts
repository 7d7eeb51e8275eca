import { NO_ERRORS } from '../emit/tally';
import type { EventMap } from '../events/event-map';
import type { TestResult } from '../events/payloads';
import { host } from '../host';
import { rounded } from '../host/clock';
import { isTodo, limitOf } from '../select/plan';
import { Attempt, type ScheduledTest } from './attempt';
import type { Work } from './job';
import { judgeBody } from './judge-body';
import { errorsOf } from './run-hook';
import { type Skip, skipFor } from './running-suite';
import { freshState } from './state';
import { Step } from './step';
import { hooksOf, runAfterHooks, runBeforeHooks } from './test-hooks';
import { failOnAbort } from './test-signal';

/** Takes a test to its outcome: before hooks, body, subtests, teardowns, after hooks, retries. */
export function* runTest(test: ScheduledTest): Work {
  const { retryBodyOnly = false } = test.suite.plan.options;
  for (let attempt = startTest(test); attempt; attempt = retryOrEnd(attempt)) {
    const { signal } = test.definition.options;
    if (signal && !attempt.hooksOnly) failOnAbort(attempt, signal);
    const isPrepared = attempt.number > 1 && retryBodyOnly;
    if (attempt.hooks.before.length > 0 && !isPrepared) yield runBeforeHooks(attempt);

    const body = bodyStep(attempt);
    if (body) {
      yield body;
      judgeBody(attempt, body);
      if (body.interruption && attempt.subtests?.underWay) attempt.subtests.cancel();
    }
    if (attempt.subtests) yield attempt.subtests.finish();
    attempt.takesSubtests = false;
    if (attempt.teardowns) yield runTeardowns(attempt.teardowns, attempt);

    attempt.keepsState = retryBodyOnly && attempt.bodyEnded && mayRetry(attempt);
    if (attempt.keepsState) continue;
    if (attempt.hooks.after.length > 0) {
      yield runAfterHooks(attempt);
      if (attempt.teardowns) yield runTeardowns(attempt.teardowns, attempt);
    }
    if (attempt.usedScope) {
      yield runTeardowns(attempt.usedScope.deferred, attempt);
      attempt.usedScope.ended = true;
    }
  }
}

/** Why a test's body is not to run, if it is not. */
function skipOf({ definition, suite, parent }: ScheduledTest): Skip | undefined {
  const { skip, todo } = definition.options;
  if (isTodo(definition)) return { status: 'todo', reason: typeof todo === 'string' ? todo : null };
  const marked = skip || suite.plan.options.skip;
  if (marked) return { status: 'skip', reason: marked === true ? null : marked };
  const imposed =
    parent?.subtests?.skip ?? suite.inheritedSkip ?? skipFor(suite.session.state.stopReason);
  if (imposed) suite.session.leftUndone = true;
  return imposed;
}

/** Gives a test's first attempt, or nothing when it has been reported as skipped or to do. */
function startTest(test: ScheduledTest): Attempt | undefined {
  const { definition, info, suite, section, parent } = test;
  const { session, plan } = suite;
  host.restoreListeners();
  definition.options.onStart?.(info);
  const start: EventMap['test:start'] = { test: info, at: session.at(session.time) };
  if (definition.location) start.location = definition.location;
  section.emit('test:start', start);

  const skip = skipOf(test);
  const { alwaysRunHooks, skip: suiteIsSkipped } = plan.options;
  if (skip && (!alwaysRunHooks || suiteIsSkipped || isStopped(test))) {
    end(test, session.tally.notRun(skip.status, { test: info, reason: skip.reason }, section));
    return undefined;
  }
  if (section.holdsBack) session.options.supervisor?.started?.(info);
  const limit = definition.options.timeout ?? limitOf(plan);
  const state = freshState(suite.start);
  const attempt = new Attempt(test, hooksOf(test), limit, session.readClock(), !!skip, state);
  attempt.errors = skip || parent ? undefined : suite.takeStartErrors();
  attempt.failedByOtherCode = attempt.errors !== undefined;
  return attempt;
}

function isStopped({ suite, parent }: ScheduledTest): boolean {
  return Boolean(parent?.subtests?.skip || suite.inheritedSkip || suite.session.state.stopReason);
}

/** Nothing, if the body is not to run after all. */
function bodyStep(attempt: Attempt): Step | undefined {
  const { test, info, state, limit } = attempt;
  const { session } = test.suite;
  const { body } = test.definition;
  if (attempt.hooksOnly || session.state.cancelled) attempt.skipped ??= skipOf(test);
  if (!body || attempt.errors || attempt.skipped) return undefined;
  // Listeners have run since the last reading, and their time is not the test's.
  if (attempt.hooks.before.length > 0 || attempt.number > 1) session.readClock();
  return new Step(session, { phase: 'test', body, state, limit, file: info.file, attempt });
}

/** Empties `stack` from its end. */
function* runTeardowns(stack: (() => unknown)[], attempt: Attempt): Work {
  const { state, info, limit } = attempt;
  const { session } = attempt.test.suite;
  while (stack.length > 0 && !session.state.exiting) {
    const fn = stack.pop();
    const body = (): unknown => fn?.();
    session.readClock();
    const step = new Step(session, {
      phase: 'teardown',
      body,
      state,
      limit,
      file: info.file,
      attempt,
    });
    yield step;
    for (const error of errorsOf(step) ?? []) attempt.add(error);
  }
}

/** Subtests have had their one outcome, so a test that has any is not tried again. */
function mayRetry(attempt: Attempt): boolean {
  const { test } = attempt;
  if (!attempt.errors || attempt.subtests || attempt.failedByOtherCode || attempt.todo)
    return false;
  const retries = test.definition.options.retries ?? test.suite.plan.options.retries ?? 0;
  return attempt.number <= retries && !isStopped(test);
}

/** Gives the next attempt, or nothing when the test has been given its outcome. */
function retryOrEnd(attempt: Attempt): Attempt | undefined {
  const { suite, section } = attempt.test;
  attempt.open = false;
  attempt.stopListening?.();
  if (suite.plan.options.retryBodyOnly ? attempt.keepsState : mayRetry(attempt)) {
    const { info, number, errors = [], attachments } = attempt;
    section.emit('test:retry', {
      test: info,
      attempt: number,
      errors,
      ...(attachments && { attachments }),
    });
    return attempt.next(attempt.keepsState ? attempt.state : freshState(suite.start));
  }
  end(attempt.test, report(attempt));
  return undefined;
}

function report(attempt: Attempt): TestResult {
  const { info: test, state, number: attempts, attachments, expectedFailure } = attempt;
  const { section, suite } = attempt.test;
  const { tally, files, time, state: run } = suite.session;
  // A mark covers the test's own failures, not a crash of other code or the end of the run.
  const todo = attempt.failedByOtherCode || run.cancelled ? undefined : attempt.todo;
  const skip = attempt.todo ?? attempt.skipped;
  // Only a pass makes up for a failure.
  const errors = attempt.errors ?? (skip && attempt.earlierErrors);

  if (skip && (todo || !errors)) {
    const payload = { test, reason: skip.reason, ...(attachments && { attachments }) };
    return tally.notRun(skip.status, payload, section);
  }
  const duration = rounded(time - attempt.started);
  const payload: EventMap['test:pass'] = {
    test,
    duration,
    attempts,
    errors: NO_ERRORS,
    state,
  };
  if (attachments) payload.attachments = attachments;
  if (errors) {
    payload.errors = errors.map(error => files.withAdvice(error, test.file));
    return tally.failed(payload, section);
  }
  if (expectedFailure) payload.expectedFailure = expectedFailure;
  return tally.passed(payload, section);
}

function end(test: ScheduledTest, result: TestResult): void {
  test.result = result;
  try {
    test.definition.options.onEnd?.(result);
  } catch (thrown) {
    const { session } = test.suite;
    session.error(session.describe(thrown, 'run'), test.info.file, test.info, test.section);
  }
}
