import type { Section } from '../emit/section';
import { GunnerError } from '../errors/gunner-error';
import { nextTurn, since } from '../host/clock';
import { hasWork, infoOf, type PlannedSuite } from '../select/plan';
import type { Selector } from '../select/selector';
import { awaitChild, awaitDefinitions } from './definitions';
import { JobGroup, type Work } from './job';
import { runTest } from './run-test';
import { RunningSuite, skipFor } from './running-suite';
import type { SharedHooks } from './shared-hooks';
import { freshState } from './state';
import { type HookChoice, runDeferred, runEndHooks, runStartHooks } from './suite-hooks';

type Child = PlannedSuite['children'][number];

/** For a top-level suite with the option `within`. */
export interface Sharing {
  readonly hooks: SharedHooks;
  /** Whether no suite that shares the hooks is still to run. */
  isLast(): boolean;
}

/** One suite from start to end: Start hooks, tests and nested suites, End hooks. */
export function* runSuite(suite: RunningSuite, selector: Selector, sharing?: Sharing): Work {
  const { session, plan, section, definition } = suite;
  const { info } = plan;
  const started = session.readClock();
  const firstResult = section.results.length;
  const load = info.parent === null ? session.files.takeLoad(info.file) : undefined;
  section.emit('suite:start', { suite: info, at: session.at(started), ...load });
  if (definition.failedToDefine) suite.skip ??= skipFor('Its suite could not be defined.');

  if (sharing) {
    const isDue = dueHooks(suite, sharing.hooks.definition);
    if (isDue) yield sharing.hooks.start(suite, isDue);
    suite.start = sharing.hooks.state['@start'];
  }
  const state = freshState({ ...suite.start });
  suite.start = state['@start'];
  const isDue = dueHooks(suite, definition);
  if (isDue) yield runStartHooks(suite, suite, state, isDue);

  const startHooks = definition.hooks.start.length;
  yield runChildren(suite, selector);
  if (isDue && definition.hooks.start.length > startHooks) reportLateStartHook(suite);

  const results = section.results.slice(firstResult);
  const hasEndHooks = sharing || definition.hooks.end.length > 0;
  const endState = hasEndHooks ? { ...state, '@results': [...results] } : state;
  if (isDue) yield runEndHooks(suite, suite, endState, isDue);
  yield runDeferred(suite, state);
  if (sharing?.isLast()) yield sharing.hooks.end(suite, endState);
  section.emit('suite:end', { suite: info, state, results, duration: since(started) });
}

/** A suite's tests and nested suites, with those that are added meanwhile. */
function* runChildren(suite: RunningSuite, selector: Selector): Work {
  const { session, plan, section } = suite;
  const { concurrency = 1 } = plan.options;
  const underWay = new JobGroup(session);
  let index = 0;

  do {
    for (let child = plan.children[index]; child; child = plan.children[++index]) {
      if (concurrency > 1 && mayOverlap(child)) {
        yield underWay.fewerThan(concurrency);
        const own = section.open();
        yield underWay.add(runChild(child, suite, own, selector), own);
      } else {
        if (underWay.jobs.size > 0) yield underWay.fewerThan(1);
        yield runChild(child, suite, section, selector);
      }
      if (session.scheduler.isOverdue()) yield nextTurn();
    }
    yield underWay.fewerThan(1);
  } while (yield* selectNewChildren(suite, selector));
}

function mayOverlap(child: Child): boolean {
  if (child.kind === 'suite') return child.definition.options.concurrent ?? false;
  return child.options.concurrent ?? true;
}

function runChild(child: Child, suite: RunningSuite, section: Section, selector: Selector): Work {
  if (child.kind === 'test') {
    const info = infoOf(child, suite.plan);
    return runTest({
      definition: child,
      info,
      suite,
      section,
      parent: undefined,
      result: undefined,
    });
  }
  return runSuite(new RunningSuite(suite.session, child, section, suite), selector);
}

/** Gives whether there is more to run. */
function* selectNewChildren(
  { session, plan, definition }: RunningSuite,
  selector: Selector,
): Work<boolean> {
  do {
    yield awaitDefinitions(session, definition, plan.info.file);
    if (selector.extend(plan)) return true;
  } while (yield* awaitChild(session, definition, plan.info.file));
  return false;
}

/** Which Start and End hooks of `holder` are to run for `suite`. Nothing, if none are. */
function dueHooks(suite: RunningSuite, holder: RunningSuite['definition']): HookChoice | undefined {
  const { session, plan, definition } = suite;
  if (suite.inheritedSkip || session.state.stopReason) return undefined;
  const mayGrow = definition.children.length === 0 || definition.keptOpenBy.size > 0;
  if (plan.options.alwaysRunHooks || mayGrow || hasWork(plan)) return () => true;
  const isDue: HookChoice = hook => hook.evenIfSkipped === true;
  return holder.hooks.start.some(isDue) || holder.hooks.end.some(isDue) ? isDue : undefined;
}

function reportLateStartHook({ session, plan: { info }, section }: RunningSuite): void {
  const message = `A Start hook${info.title && ` of "${info.title}"`} came too late: the suite had started. Add it before run().`;
  session.error(
    session.describe(new GunnerError('LATE', message), 'run'),
    info.file,
    undefined,
    section,
  );
}
