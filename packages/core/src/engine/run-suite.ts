import { introduce } from '../errors/error-data';
import { GunnerError } from '../errors/gunner-error';
import type { ErrorData, State } from '../events/payloads';
import { nextTurn, now, since } from '../host/clock';
import { hasWork, infoOf, limitOf, type PlannedSuite } from '../select/plan';
import type { Selector } from '../select/selector';
import type { Attempt } from './attempt';
import { runHook } from './run-hook';
import { runTests, startTest } from './run-test';
import type { Session } from './session';
import { freshState } from './state';
import { everyTestHooks, type Surroundings } from './surroundings';
import type { Work } from './work';

/** What a suite takes over from the one around it. */
export interface Inherited extends Pick<Surroundings, 'session' | 'start' | 'blocked'> {
  /** The suites around it, outermost first. */
  readonly suites: readonly PlannedSuite[];
}

function lateStartHook({ info: { title } }: PlannedSuite): GunnerError {
  const message = `A Start hook${title && ` of "${title}"`} came too late: the suite had started. Add it before run().`;
  return new GunnerError('LATE', message);
}

/** Start hooks stop at the first that fails, whose error this gives. End hooks all run. */
function* runSuiteHooks(
  kind: 'start' | 'end',
  suite: PlannedSuite,
  session: Session,
  state: State,
): Work<ErrorData | undefined> {
  const limit = limitOf(suite);
  const { title, file } = suite.info;
  const subject = `${kind === 'start' ? 'A Start' : 'An End'} hook${title && ` of "${title}"`} failed`;

  for (const definition of suite.definition.hooks[kind]) {
    if (kind === 'start' && session.cancelled) break;
    const errors = yield* runHook(session, { definition, suite }, state, limit);
    const introduced = errors?.map(error => introduce(subject, error));
    for (const error of introduced ?? []) session.error(error, file);
    if (introduced && kind === 'start') return introduced[0];
  }
  return undefined;
}

/** A suite's tests and nested suites, with those that are added meanwhile. */
function* runChildren(suite: PlannedSuite, inherited: Inherited, selector: Selector): Work {
  const { session, start, blocked, suites } = inherited;
  const { root } = suite.definition;
  const around: Surroundings = { session, suite, start, hooks: everyTestHooks(suites), blocked };
  let { hookCount } = root;
  let index = 0;
  const upcoming = (): PlannedSuite['children'][number] | undefined =>
    index < suite.children.length || selector.extend(suite) ? suite.children[index] : undefined;

  /** Goes past those that are skipped. Gives nothing at a nested suite. */
  function startNext(): Attempt | undefined {
    for (let test = upcoming(); test?.kind === 'test'; test = upcoming()) {
      index++;
      if (hookCount !== root.hookCount) around.hooks = everyTestHooks(suites);
      hookCount = root.hookCount;
      const attempt = startTest(test, infoOf(test, suite), around);
      if (attempt) return attempt;
    }
    return undefined;
  }

  const goOn = (): Attempt | undefined => (session.queue.isOverdue() ? undefined : startNext());

  for (let child = upcoming(); child; child = upcoming()) {
    if (child.kind === 'test') yield runTests(startNext(), around, goOn);
    else {
      index++;
      yield runSuite(child, { ...inherited, blocked: around.blocked }, selector);
    }
    if (session.queue.isOverdue()) yield nextTurn();
  }
}

/** One suite from start to end: Start hooks, tests and nested suites, End hooks. */
export function* runSuite(suite: PlannedSuite, outer: Inherited, selector: Selector): Work {
  const { session } = outer;
  const { hooks, children } = suite.definition;
  const started = now();
  const firstResult = session.tally.results.length;
  const state = freshState({ ...outer.start });
  session.emit('suite:start', { suite: suite.info });

  const wanted = suite.options.alwaysRunHooks || children.length === 0 || hasWork(suite);
  const runsHooks = wanted && !outer.blocked && !session.stopReason;
  const failure = runsHooks ? yield* runSuiteHooks('start', suite, session, state) : undefined;

  const startHooks = hooks.start.length;
  const blocked = outer.blocked ?? failure?.message;
  const suites = [...outer.suites, suite];
  yield runChildren(suite, { session, start: state['@start'], blocked, suites }, selector);

  if (runsHooks && hooks.start.length > startHooks)
    session.error(session.describe(lateStartHook(suite), 'run'), suite.info.file);
  const results = session.tally.results.slice(firstResult);
  if (runsHooks && hooks.end.length > 0) {
    yield* runSuiteHooks('end', suite, session, { ...state, '@results': [...results] });
  }
  session.emit('suite:end', { suite: suite.info, state, results, duration: since(started) });
}
