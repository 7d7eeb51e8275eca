import type { Suite, SuiteOptions } from '../define/suite';
import type { TestDefinition } from '../define/test';
import { matches, nearestLines } from './filter';
import type { SelectionHistory } from './history';
import { escapeIdPart, suiteId, TitleCounts, testPrefix } from './ids';
import type { SuiteRunOptions } from './options';
import { infoOf, type PlannedSuite } from './plan';
import { shuffle } from './shuffle';

function inherit(outer: SuiteOptions, own: SuiteOptions): SuiteOptions {
  return {
    timeout: own.timeout ?? outer.timeout,
    defaultTimeout: own.defaultTimeout ?? outer.defaultTimeout,
    retries: own.retries ?? outer.retries,
    concurrency: own.concurrency ?? outer.concurrency,
    testsFirst: own.testsFirst ?? outer.testsFirst,
    skip: own.skip || outer.skip,
    only: own.only || outer.only,
    tags: own.tags ? [...(outer.tags ?? []), ...own.tags] : outer.tags,
    retryBodyOnly: own.retryBodyOnly ?? outer.retryBodyOnly,
    stopOnHookFailure: own.stopOnHookFailure ?? outer.stopOnHookFailure,
    alwaysRunHooks: own.alwaysRunHooks ?? outer.alwaysRunHooks,
  };
}

/** Whether a suite, or anything in it, is marked `only`. */
export function hasOnly(suite: Suite): boolean {
  return (
    Boolean(suite.options.only) ||
    suite.children.some(child => (child.kind === 'suite' ? hasOnly(child) : child.options.only))
  );
}

/** Chooses what to run of one top-level suite, and gives each test its identity. */
export class Selector {
  /** The tests and suites marked `only`, as far as they have been seen. */
  readonly marked = new Set<TestDefinition | Suite>();
  private wantedLines: ReadonlySet<number> | undefined;

  constructor(
    private readonly history: SelectionHistory,
    private readonly options: SuiteRunOptions,
    /** Whether another suite with the same `within` has a test marked `only`. */
    private readonly onlyElsewhere = false,
  ) {}

  private get onlyMarked(): boolean {
    return this.onlyElsewhere || this.marked.size > 0;
  }

  /** Returns nothing when the suite has nothing (more) to run. */
  plan(root: Suite): PlannedSuite | undefined {
    if (root.options.only) this.marked.add(root);
    this.findMarked(root);
    const { lines, file = '' } = this.options;
    this.wantedLines = lines && nearestLines(lines, this.history.definedLines.get(file) ?? []);
    return this.planSuite(root, undefined);
  }

  /** Selects among the children that were added since. Returns whether there is more to run. */
  extend(suite: PlannedSuite): boolean {
    const { definition } = suite;
    if (definition.children.length === this.history.seenChildren(definition)) return false;
    this.findMarked(definition);
    return this.selectChildren(suite);
  }

  private selectChildren(suite: PlannedSuite): boolean {
    const { children } = suite.definition;
    const from = this.history.seenChildren(suite.definition) ?? 0;
    const before = suite.children.length;
    const { uniqueTitles } = suite.definition.options;
    const { grep, tags, filter, lines } = this.options;
    const narrows = this.onlyMarked || (grep ?? tags ?? filter ?? lines) !== undefined;
    this.history.markSeen(suite.definition);
    const counts = this.history.countsOf(suite.info.file);

    for (let index = from; index < children.length; index++) {
      const child = children[index];
      if (!child) continue;
      if (child.kind === 'suite') {
        const nested = this.planSuite(child, suite);
        if (nested) suite.children.push(nested);
        continue;
      }
      counts.defined++;
      const use = uniqueTitles ? 1 : suite.testTitles.next(child.title);
      if (use > 1) suite.repeats.set(child, testPrefix(suite.info.id, use));
      if (!narrows || this.selects(child, suite)) suite.children.push(child);
      else {
        counts.leftOut++;
        if (!this.history.isCopy) child.options.onLeftOut?.();
      }
    }
    return suite.children.length > before;
  }

  private findMarked(suite: Suite): void {
    const { children, nested } = suite;
    for (let index = this.history.seenChildren(suite) ?? 0; index < children.length; index++) {
      const child = children[index];
      if (child?.options.only) this.marked.add(child);
    }
    for (const inner of nested) this.findMarked(inner);
  }

  private planSuite(definition: Suite, outer: PlannedSuite | undefined): PlannedSuite | undefined {
    const { title, children, hooks } = definition;
    const source =
      this.options.file ?? definition.options.file ?? (outer ? undefined : definition.root.file);
    const file = source === undefined ? (outer?.info.file ?? null) : this.history.relative(source);
    const cursor = this.history.seenChildren(definition);
    if (cursor !== undefined && !this.hasGrown(definition)) return undefined;

    const use = (outer?.suiteTitles ?? this.history.titlesIn(file ?? '')).next(title);
    const id = suiteId(outer?.info.id ?? escapeIdPart(file ?? ''), title, use);
    const path = outer?.path ?? [];
    const { timeout, retries, concurrency } = this.options;
    const suite: PlannedSuite = {
      kind: 'suite',
      definition,
      info: { id, title, path, file, parent: outer?.info.id ?? null },
      options: inherit(outer?.options ?? { timeout, retries, concurrency }, definition.options),
      children: [],
      path: title === '' ? path : [...path, title],
      atLine: outer?.atLine || this.isAtLine(definition, cursor),
      idPrefix: testPrefix(id, 1),
      repeats: new Map(),
      testTitles: new TitleCounts(),
      suiteTitles: new TitleCounts(),
      fileName: own => this.history.relative(this.options.file ?? own),
    };

    for (const child of children.slice(0, cursor ?? 0)) {
      const grown = child.kind === 'suite' && this.planSuite(child, suite);
      if (grown) suite.children.push(grown);
    }
    this.selectChildren(suite);
    if (this.history.seed !== undefined) shuffle(suite.children, this.history.seed, id);
    if (suite.options.testsFirst)
      suite.children.sort((a, b) => Number(a.kind === 'suite') - Number(b.kind === 'suite'));

    if (definition.keptOpenBy.size > 0) return suite;
    // A suite that starts out empty may get its tests from a Start hook.
    const mayFill =
      children.length === 0 && (hooks.start.length > 0 || suite.options.alwaysRunHooks);
    return suite.children.length > 0 || (mayFill && !this.onlyMarked) ? suite : undefined;
  }

  /** Front ends make a suite along with its first test, and then the line means the test. */
  private isAtLine({ line, children }: Suite, cursor: number | undefined): boolean {
    if (!this.wantedLines) return true;
    return cursor === undefined && this.wantedLines.has(line) && children[0]?.line !== line;
  }

  private hasGrown(suite: Suite): boolean {
    if (suite.children.length > (this.history.seenChildren(suite) ?? 0)) return true;
    return suite.nested.some(nested => this.hasGrown(nested));
  }

  private selects(test: TestDefinition, suite: PlannedSuite): boolean {
    const info = infoOf(test, suite);
    if (this.options.filter && !this.options.filter(info)) return false;
    if (!suite.atLine && !this.wantedLines?.has(test.line)) return false;
    if (!matches(info, this.options)) return false;
    if (!this.onlyMarked || test.options.only || suite.options.only) return true;
    this.history.leftOutByOnly++;
    return false;
  }
}
