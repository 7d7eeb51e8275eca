import type { Suite } from '../define/suite';
import type { GunnerError } from '../errors/gunner-error';
import type { TestResult } from '../events/payloads';
import { host } from '../host';
import type { SelectionHistory } from '../select/history';
import { onlyError, unknownTitles } from '../select/mistakes';
import type { SuiteRunOptions } from '../select/options';
import { type Outline, outlineOf, type PlannedSuite } from '../select/plan';
import { hasOnly, Selector } from '../select/selector';
import { awaitDefinitions } from './definitions';
import type { Work } from './job';
import { runSuite } from './run-suite';
import { RunningSuite, skipFor } from './running-suite';
import type { Session } from './session';
import { SharedHooks } from './shared-hooks';

/** A top-level suite with the options to run it with. */
export type QueuedSuite = readonly [Suite, SuiteRunOptions];

/** What the run does and knows around its suites. */
export interface QueueOwner {
  /** Called when a suite's turn has come. */
  starting(suite: Suite): void;
  /** The suites that are not queued yet, but will be. */
  expected(): QueuedSuite[];
}

/** The top-level suites of a run. When one's turn comes, its new tests are selected and run. */
export class SuiteQueue {
  private readonly waiting = new Map<Suite, SuiteRunOptions>();
  /** Those that the supervisor has been told will follow. */
  private readonly announced = new WeakSet<Suite>();
  /** By the suite that holds the hooks. */
  private readonly shared = new Map<Suite, SharedHooks>();
  private readonly allowsOnly: boolean;

  constructor(
    private readonly session: Session,
    private readonly owner: QueueOwner,
  ) {
    this.allowsOnly = session.options.allowOnly ?? !host.isCI();
  }

  /** Resolves to the suite's results. */
  add(suite: Suite, options: SuiteRunOptions): Promise<TestResult[]> {
    this.waiting.set(suite, options);
    const outcome = { results: [] };
    return this.session.scheduler
      .add(this.run(suite, options, outcome))
      .then(() => outcome.results);
  }

  private *run(root: Suite, own: SuiteRunOptions, outcome: { results: TestResult[] }): Work {
    const { session } = this;
    const { history, tally } = session;
    const source = own.file ?? root.options.file ?? root.root.file;
    const file = source ? history.relative(source) : null;
    this.owner.starting(root);
    yield awaitDefinitions(session, root, file);

    const firstResult = tally.results.length;
    const shared = this.sharedHooksOf(root);
    const selector = this.selectorFor(root, own, history);
    const isNew = history.seenChildren(root) === undefined;
    // Half a file may lack the hooks that make its tests safe.
    const isBroken = own.file !== undefined && session.files.broken.has(own.file);
    this.waiting.delete(root);
    root.root.markScheduled();
    const plan = selector.plan(root);
    if (plan)
      yield this.runPlan(plan, selector, shared, isBroken ? `${file} failed to load.` : undefined);
    if (shared && this.sharing(shared.definition).length === 0)
      this.shared.delete(shared.definition);
    outcome.results = tally.results.slice(firstResult);
    if (!plan && !isNew) return;

    const report = (error: GunnerError): void =>
      session.error(session.describe(error, 'run'), file);
    if (selector.marked.size > 0 && !this.allowsOnly) report(onlyError(selector.marked));
    if (!isBroken) for (const error of unknownTitles(root)) report(error);
  }

  private *runPlan(
    plan: PlannedSuite,
    selector: Selector,
    hooks: SharedHooks | undefined,
    skipReason: string | undefined,
  ): Work {
    const { session } = this;
    const { supervisor, dry } = session.options;
    supervisor?.planned(outlineOf(plan), this.newOutlines());
    const stopListening = session.addAudience(plan.definition.root.listeners);
    const suite = new RunningSuite(session, plan, session.tally.main, undefined, hooks);
    suite.skip = skipFor(skipReason ?? (dry ? 'This is a dry run.' : undefined));
    if (hooks) hooks.id = suite.id;
    yield runSuite(suite, selector, hooks && { hooks, isLast: () => !this.hasMoreTests(hooks) });
    stopListening();
  }

  private selectorFor(root: Suite, own: SuiteRunOptions, history: SelectionHistory): Selector {
    const { options } = this.session;
    const merged = {
      ...own,
      timeout: options.timeout ?? own.timeout,
      retries: options.retries ?? own.retries,
      concurrency: options.concurrency ?? own.concurrency,
      grep: options.grep ?? own.grep,
      tags: options.tags ?? own.tags,
    };
    return new Selector(history, merged, this.sharedHooksOf(root)?.hasOnly);
  }

  /** The waiting suites that name `within`. */
  private sharing(within: Suite): QueuedSuite[] {
    return [...this.waiting].filter(([suite]) => suite.options.within === within);
  }

  private sharedHooksOf({ options: { within } }: Suite): SharedHooks | undefined {
    if (!within) return undefined;
    let hooks = this.shared.get(within);
    if (!hooks) {
      const only = this.sharing(within).some(([suite]) => hasOnly(suite));
      hooks = new SharedHooks(within, this.session.scope, only);
      this.shared.set(within, hooks);
    }
    return hooks;
  }

  private hasMoreTests({ definition }: SharedHooks): boolean {
    const history = this.session.history.copy();
    return this.sharing(definition).some(([root, own]) =>
      this.selectorFor(root, own, history).plan(root),
    );
  }

  /** What will follow, for a supervisor. It keeps the last list until a suite turns up that was not in it. */
  private newOutlines(): Outline[] | undefined {
    const later = [...this.waiting, ...this.owner.expected()];
    if (later.every(([suite]) => this.announced.has(suite))) return undefined;
    for (const [suite] of later) this.announced.add(suite);
    const history = this.session.history.copy();
    return later
      .flatMap(([root, own]) => this.selectorFor(root, own, history).plan(root) ?? [])
      .map(outlineOf);
  }
}
