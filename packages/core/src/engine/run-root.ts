import type { Suite } from '../define/suite';
import { GunnerError } from '../errors/gunner-error';
import type { Outline, SuiteRunOptions } from '../run/options';
import type { SelectionHistory } from '../select/history';
import { outlineOf } from '../select/plan';
import { Selector } from '../select/selector';
import { nearest } from '../values/nearest';
import { runSuite } from './run-suite';
import type { Session } from './session';
import type { Work } from './work';

function onlyError(marked: Iterable<{ title: string }>): GunnerError {
  const titles = Array.from(marked, ({ title }) => `"${title}"`).join(', ');
  return new GunnerError(
    'ONLY',
    `"only" leaves other tests out, which is not allowed in CI. Remove it from ${titles}, or pass allowOnly (--allow-only).`,
  );
}

function* unknownTitles(suite: Suite): Generator<GunnerError> {
  if (suite.titledHooks.size > 0) {
    const tests = suite.children.filter(child => child.kind === 'test');
    const titles = new Set(tests.map(test => test.title));
    for (const title of suite.titledHooks.keys()) {
      if (titles.has(title)) continue;
      const guess = nearest(title, titles);
      const hint = guess ? `Did you mean "${guess}"?` : 'Correct the title, or remove the hook.';
      const message = `A hook names the test "${title}", but its suite has no such test. ${hint}`;
      yield new GunnerError('UNKNOWN_TITLE', message);
    }
  }
  for (const nested of suite.nested) yield* unknownTitles(nested);
}

function selectorFor(
  { options }: Session,
  history: SelectionHistory,
  own: SuiteRunOptions,
): Selector {
  return new Selector(history, {
    ...own,
    timeout: options.timeout ?? own.timeout,
    retries: options.retries ?? own.retries,
    grep: options.grep ?? own.grep,
    tags: options.tags ?? own.tags,
  });
}

/** What these suites would run, without their being taken as run. */
export function forecast(
  session: Session,
  suites: readonly (readonly [Suite, SuiteRunOptions])[],
): Outline[] {
  const history = session.history.copy();
  return suites
    .flatMap(([root, own]) => selectorFor(session, history, own).plan(root) ?? [])
    .map(outlineOf);
}

/** What the run around a top-level suite has to say about it. */
export interface Circumstances {
  /** Why its tests are to be skipped. */
  readonly blocked: string | undefined;
  readonly later: () => Outline[] | undefined;
}

/** Selects and runs what is new in a top-level suite. */
export function* runRoot(
  session: Session,
  root: Suite,
  own: SuiteRunOptions,
  { blocked, later }: Circumstances,
): Work {
  const { options, history } = session;
  const selector = selectorFor(session, history, own);
  root.root.taken();
  const isNew = !history.cursors.has(root);
  const suite = selector.plan(root);
  if (!suite && !isNew) return;

  const report = (error: GunnerError): void => {
    const source = own.file ?? root.options.file ?? root.root.file;
    session.error(session.describe(error, 'run'), source ? history.relative(source) : null);
  };
  if (suite) {
    options.supervisor?.planned(outlineOf(suite), later());
    const restore = session.addAudience(root.root.listeners);
    const reason = blocked ?? (options.dry ? 'This is a dry run.' : undefined);
    yield runSuite(suite, { session, start: {}, suites: [], blocked: reason }, selector);
    restore();
  }
  if (selector.marked.size > 0 && !session.allowsOnly) report(onlyError(selector.marked));
  if (!blocked) for (const error of unknownTitles(root)) report(error);
}
