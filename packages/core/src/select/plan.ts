import type { Suite, SuiteOptions } from '../define/suite';
import type { TestDefinition } from '../define/test';
import type { SuiteInfo, TestInfo } from '../events/payloads';
import type { Outline } from '../run/options';
import type { Ids } from './ids';

/** A selected test. */
export interface PlannedTest {
  readonly kind: 'test';
  readonly definition: TestDefinition;
  readonly info: TestInfo;
}

/** A suite with what was selected of it. */
export interface PlannedSuite {
  readonly kind: 'suite';
  readonly definition: Suite;
  readonly info: SuiteInfo;
  /** Its own options over those it inherits. */
  readonly options: Readonly<SuiteOptions>;
  readonly children: (PlannedTest | PlannedSuite)[];
  /** The `path` of its children. */
  readonly path: readonly string[];
  /** Whether it, or a suite around it, is at one of the wanted lines. */
  readonly atLine: boolean;
  readonly ids: Ids;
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
      : !child.definition.options.skip && !isTodo(child.definition),
  );
}

export function outlineOf({ info, children }: PlannedSuite): Outline {
  return {
    suite: info,
    children: children.map(child => (child.kind === 'suite' ? outlineOf(child) : child.info)),
  };
}

/** The time limit for a suite's hooks, and for its tests that set none. */
export function limitOf({ options }: PlannedSuite): number {
  return options.timeout ?? options.defaultTimeout ?? 5000;
}
