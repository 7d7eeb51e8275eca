import { introduce } from '../errors/error-data';
import { GunnerError } from '../errors/gunner-error';
import type { ErrorData, State } from '../events/payloads';
import { now, since } from '../host/clock';
import { hasWork, infoOf, limitOf, type PlannedSuite } from '../select/plan';
import type { Selector } from '../select/selector';
import { place, runHook } from './run-hook';
import { runTest, type Surroundings } from './run-test';
import type { Session } from './session';
import { freshState } from './state';
import type { Work } from './work';

/** What a suite takes over from the one around it. */
export interface Inherited extends Pick<Surroundings, 'session' | 'start' | 'blocked'> {
  /** The suites around it, outermost first. */
  readonly suites: readonly PlannedSuite[];
}

function everyTestHooks(suites: readonly PlannedSuite[]): Pick<Surroundings, 'before' | 'after'> {
  return {
    before: suites.flatMap(suite => place(suite, suite.definition.hooks.before)),
    after: suites.toReversed().flatMap(suite => place(suite, suite.definition.hooks.after)),
  };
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

/** One suite from start to end: Start hooks, tests and nested suites, End hooks. */
export function* runSuite(suite: PlannedSuite, outer: Inherited, selector: Selector): Work {
  const { session } = outer;
  const { hooks, children, root } = suite.definition;
  const started = now();
  const firstResult = session.tally.results.length;
  const state = freshState({ ...outer.start });
  session.emit('suite:start', { suite: suite.info });

  const wanted = suite.options.alwaysRunHooks || children.length === 0 || hasWork(suite);
  const runsHooks = wanted && !outer.blocked && !session.stopReason;
  const failure = runsHooks ? yield* runSuiteHooks('start', suite, session, state) : undefined;

  const startHooks = hooks.start.length;
  const suites = [...outer.suites, suite];
  let { hookCount } = root;
  const around: Surroundings = {
    session,
    suite,
    start: state['@start'],
    ...everyTestHooks(suites),
    blocked: outer.blocked ?? failure?.message,
  };
  for (let index = 0; index < suite.children.length || selector.extend(suite); index++) {
    const child = suite.children[index];
    if (hookCount !== root.hookCount) {
      hookCount = root.hookCount;
      Object.assign(around, everyTestHooks(suites));
    }
    if (child?.kind === 'test') yield runTest(child, infoOf(child, suite), around);
    else if (child) yield runSuite(child, { ...around, suites }, selector);
    const pause = session.queue.pauseIfOverdue();
    if (pause) yield pause;
  }

  if (runsHooks && hooks.start.length > startHooks)
    session.error(session.describe(lateStartHook(suite), 'run'), suite.info.file);
  const results = session.tally.results.slice(firstResult);
  if (runsHooks && hooks.end.length > 0) {
    yield* runSuiteHooks('end', suite, session, { ...state, '@results': [...results] });
  }
  session.emit('suite:end', { suite: suite.info, state, results, duration: since(started) });
}
