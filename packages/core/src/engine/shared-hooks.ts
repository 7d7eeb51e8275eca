import type { Suite } from '../define/suite';
import type { State } from '../events/payloads';
import type { CleanupScope } from './cleanup-scope';
import type { Work } from './job';
import type { HookHolder, RunningSuite, Skip } from './running-suite';
import { freshState } from './state';
import { type HookChoice, runEndHooks, runStartHooks } from './suite-hooks';

/** The suite that top-level suites name as `within`, from the first of those to the last. */
export class SharedHooks implements HookHolder {
  /** It has no events of its own, so its hooks are reported under the suite that is running. */
  id = '';
  skip: Skip | undefined;
  startFailure: HookHolder['startFailure'];
  readonly state: State = freshState();
  /** Set while its Start hooks have run and its End hooks have not. */
  private started: HookChoice | undefined;

  constructor(
    readonly definition: Suite,
    readonly scope: CleanupScope,
    /** Whether any of the suites has a test marked `only`. */
    readonly hasOnly: boolean,
  ) {}

  /** Runs the Start hooks, unless an earlier suite has. */
  *start(suite: RunningSuite, isDue: HookChoice): Work {
    if (this.started) return;
    this.started = isDue;
    yield runStartHooks(suite, this, this.state, isDue);
  }

  /** Runs the End hooks, if the Start hooks have run. */
  *end(suite: RunningSuite, state: State): Work {
    const { started } = this;
    this.started = undefined;
    if (started) yield runEndHooks(suite, this, state, started);
  }
}
