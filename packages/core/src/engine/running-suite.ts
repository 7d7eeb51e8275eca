import type { HookDefinition } from '../define/hook';
import type { Suite } from '../define/suite';
import type { Section } from '../emit/section';
import type { ErrorData } from '../events/payloads';
import type { PlannedSuite } from '../select/plan';
import { CleanupScope } from './cleanup-scope';
import type { Session } from './session';

/** The outcome of a test whose body did not run to its end. */
export interface Skip {
  readonly status: 'skip' | 'todo';
  readonly reason: string | null;
}

export function skipFor(reason: string | undefined): Skip | undefined {
  return reason === undefined ? undefined : { status: 'skip', reason };
}

/** A suite as the holder of hooks: a running one, or one that others name as `within`. */
export interface HookHolder {
  readonly definition: Suite;
  /** The suite that events name for its hooks. */
  readonly id: string;
  /** Where what its Start and End hooks defer belongs. */
  readonly scope: CleanupScope;
  /** Set when its remaining tests, at any depth, are to be skipped. */
  skip: Skip | undefined;
  /** The errors of a Start hook that its tests are to fail with, and whether one has. */
  startFailure: { readonly errors: readonly ErrorData[]; reported: boolean } | undefined;
}

/** A hook with the suite that holds it, which need not be the test's own. */
export interface PlacedHook {
  readonly definition: HookDefinition;
  readonly holder: HookHolder;
}

/** In the order they run. */
export interface TestHooks {
  readonly before: readonly PlacedHook[];
  readonly after: readonly PlacedHook[];
}

export function place(holder: HookHolder, hooks: readonly HookDefinition[]): PlacedHook[] {
  return hooks.map(definition => ({ definition, holder }));
}

function takeErrors(holder: HookHolder | undefined): ErrorData[] | undefined {
  if (!holder?.startFailure) return undefined;
  holder.startFailure.reported = true;
  return [...holder.startFailure.errors];
}

/** A suite between its `suite:start` and `suite:end`, as its tests see it. */
export class RunningSuite implements HookHolder {
  readonly definition: Suite;
  readonly id: string;
  readonly scope: CleanupScope;
  /** Itself and the suites around it, outermost first. */
  readonly holders: readonly HookHolder[];
  skip: Skip | undefined;
  startFailure: HookHolder['startFailure'];
  /** What the Start hooks have stored. */
  start: Record<string, unknown>;
  private hooks: TestHooks = { before: [], after: [] };
  private hookCount = 0;

  constructor(
    readonly session: Session,
    readonly plan: PlannedSuite,
    readonly section: Section,
    private readonly outer: RunningSuite | undefined,
    /** The suite that its top-level suite names as `within`. */
    private readonly shared: HookHolder | undefined = outer?.shared,
  ) {
    this.definition = plan.definition;
    this.id = plan.info.id;
    this.start = outer?.start ?? {};
    this.scope = new CleanupScope('suite', (outer ?? session.files.get(plan.info.file)).scope);
    this.holders = [...(outer?.holders ?? (shared ? [shared] : [])), this];
  }

  /** Set when this suite, or one around it, has been told to skip its remaining tests. */
  get inheritedSkip(): Skip | undefined {
    return (this.outer ? this.outer.inheritedSkip : this.shared?.skip) ?? this.skip;
  }

  /** The hooks for every test, with those that were added meanwhile. */
  get everyTestHooks(): TestHooks {
    const { holders, definition, shared } = this;
    const count = definition.root.hookCount + (shared?.definition.root.hookCount ?? 0);
    if (count === this.hookCount) return this.hooks;
    this.hookCount = count;
    this.hooks = {
      before: holders.flatMap(holder => place(holder, holder.definition.hooks.before)),
      after: holders.toReversed().flatMap(holder => place(holder, holder.definition.hooks.after)),
    };
    return this.hooks;
  }

  /** The errors of failed Start hooks that each of its tests fails with. */
  takeStartErrors(): ErrorData[] | undefined {
    const around = this.outer ? this.outer.takeStartErrors() : takeErrors(this.shared);
    const own = takeErrors(this);
    return around && own ? [...around, ...own] : (around ?? own);
  }
}
