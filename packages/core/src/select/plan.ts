import type { Suite, SuiteOptions } from '../define/suite';
import type { TestDefinition } from '../define/test';
import type { SuiteInfo, TestInfo } from '../events/payloads';
import type { TitleCounts } from './ids';

/** A suite's selected tests and nested suites, in the order they will run. */
export interface Outline {
  readonly suite: SuiteInfo;
  readonly children: readonly (Outline | TestInfo)[];
}

/** A suite with what was selected of it. */
export interface PlannedSuite {
  readonly kind: 'suite';
  readonly definition: Suite;
  readonly info: SuiteInfo;
  /** Its own options over those it inherits. */
  readonly options: Readonly<SuiteOptions>;
  /** A test gets its `TestInfo` only when its turn comes, so a large suite does not hold them all. */
  readonly children: (TestDefinition | PlannedSuite)[];
  /** The `path` of its children. */
  readonly path: readonly string[];
  /** Whether it, or a suite around it, is at one of the wanted lines. */
  readonly atLine: boolean;
  readonly idPrefix: string;
  /** The id prefixes of tests whose title was used before. */
  readonly repeats: Map<TestDefinition, string>;
  readonly testTitles: TitleCounts;
  readonly suiteTitles: TitleCounts;
  /** The name to report for a file that one of its tests says it is from. */
  readonly fileName: (file: string) => string;
}

export function isTodo({ body, options }: TestDefinition): boolean {
  return !options.skip && (body === undefined || Boolean(options.todo));
}

/** Whether any test in it will have its body called. */
export function hasWork(suite: PlannedSuite): boolean {
  if (suite.options.skip) return false;
  return suite.children.some(child =>
    child.kind === 'suite'
      ? hasWork(child) || child.definition.children.length === 0
      : !child.options.skip && !isTodo(child),
  );
}

const NO_TAGS: readonly string[] = Object.freeze([]);

export function infoOf(test: TestDefinition, suite: PlannedSuite): TestInfo {
  const { title, options } = test;
  const { repeats, idPrefix, info } = suite;
  const tags = suite.options.tags ?? NO_TAGS;
  return {
    id: (repeats.size > 0 ? (repeats.get(test) ?? idPrefix) : idPrefix) + title,
    title,
    path: suite.path,
    file: options.file === undefined ? info.file : suite.fileName(options.file),
    suite: info.id,
    parent: null,
    tags: options.tags ? [...tags, ...options.tags] : tags,
  };
}

export function outlineOf(suite: PlannedSuite): Outline {
  return {
    suite: suite.info,
    children: suite.children.map(child =>
      child.kind === 'suite' ? outlineOf(child) : infoOf(child, suite),
    ),
  };
}

/** The time limit for a suite's hooks, and for its tests that set none. */
export function limitOf({ options }: PlannedSuite): number {
  return options.timeout ?? options.defaultTimeout ?? 5000;
}
