import type { Suite } from '../define/suite';
import { introduce } from '../errors/error-data';
import type { Work } from './job';
import type { Session } from './session';
import { freshState } from './state';
import { Step } from './step';

function failure(suite: Suite): string {
  return `Defining ${suite.title ? `the suite "${suite.title}"` : 'a suite'} failed`;
}

/** Waits as a step, so that a cancel, an exit or an empty event loop ends the wait. Gives whether none did. */
function* waitFor(
  session: Session,
  suite: Suite,
  file: string | null,
  promise: Promise<unknown>,
): Work<boolean> {
  if (session.state.cancelled) return false;
  session.readClock();
  const body = (): Promise<unknown> => promise;
  const state = freshState();
  const { scope } = session.files.get(file);
  const step = new Step(session, {
    phase: 'load',
    body,
    state,
    limit: 0,
    file,
    attempt: undefined,
    scope,
  });
  yield step;
  for (const error of step.errors ?? []) session.error(introduce(failure(suite), error), file);
  return !step.interruption;
}

/** Waits for the promises given to `waitFor` anywhere in a suite's tree, and reports those that reject. */
export function* awaitDefinitions(session: Session, suite: Suite, file: string | null): Work {
  const { pendingDefinitions, definitionErrors } = suite.root;
  for (const pending of pendingDefinitions) {
    if (yield* waitFor(session, suite, file, pending)) continue;
    // Half a suite may lack the hooks that make its tests safe.
    suite.failedToDefine = true;
    pendingDefinitions.clear();
  }
  for (const { suite: failed, thrown } of definitionErrors.splice(0)) {
    session.error(introduce(failure(failed), session.describe(thrown, 'load', file)), file);
  }
}

/** For a suite that is kept open: waits for a new child, or until it is let go. Gives whether it waited. */
export function* awaitChild(session: Session, suite: Suite, file: string | null): Work<boolean> {
  if (suite.keptOpenBy.size === 0) return false;
  const change = new Promise<void>(resolve => {
    for (const cause of [suite.root.nextChild(), ...suite.keptOpenBy]) void cause.then(resolve);
  });
  return yield* waitFor(session, suite, file, change);
}
