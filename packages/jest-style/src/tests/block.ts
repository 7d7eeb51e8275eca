import type { Suite, TestDefinition } from '@gunner/core';
import type { TestOptions } from '../file/settings';
import type { TestRecord } from '../file/test-file';
import type { Callback } from '../file/values';
import type { Fixtures } from './fixtures';

export type HookKind =
  'aroundAll' | 'beforeAll' | 'aroundEach' | 'beforeEach' | 'afterEach' | 'afterAll';

export interface Hook {
  readonly kind: HookKind;
  readonly fn: Callback;
  readonly timeout: number | undefined;
  /** Those of the extended `test` through which it was added. */
  readonly fixtures: Fixtures;
}

/** A `describe` block, or the top level of a file. */
export interface Block {
  readonly suite: Suite;
  readonly parent: Block | undefined;
  readonly titles: readonly string[];
  readonly options: TestOptions;
  readonly hooks: Hook[];
  /** The definitions that `test.override` has made in it, by the fixtures that they change. */
  readonly overrides: ((fixtures: Fixtures) => Fixtures)[];
  /** What Vitest's hooks and contexts show of it. */
  readonly task: Task;
}

/** A test, a suite or a file in the form that Vitest shows to tests. */
export interface Task {
  readonly type: 'test' | 'suite';
  readonly name: string;
  readonly tasks: Task[];
  [member: string]: unknown;
}

export interface TestCase extends TestRecord {
  outcome: TestRecord['outcome'];
  readonly block: Block;
  readonly options: TestOptions;
  readonly fixtures: Fixtures;
  readonly task: Task;
  definition?: TestDefinition;
}

/** The block and those around it, outermost first. */
export const lineage = (block: Block): Block[] =>
  block.parent ? [...lineage(block.parent), block] : [block];

/** The fixtures as they are in a block, after `test.override`. */
export const fixturesIn = (block: Block, fixtures: Fixtures): Fixtures =>
  fixtures.size === 0
    ? fixtures
    : lineage(block)
        .flatMap(({ overrides }) => overrides)
        .reduce((base, override) => override(base), fixtures);

export function taskIn(block: Block, type: Task['type'], name: string, options: TestOptions): Task {
  const { file, id, tasks } = block.task;
  const fullTestName = [...block.titles, name].join(' > ');
  const task = {
    ...options,
    id: `${id}_${tasks.length}`,
    type,
    name,
    fullTestName,
    fullName: `${Object(file).name} > ${fullTestName}`,
    mode: options.todo ? 'todo' : options.skip ? 'skip' : 'run',
    file,
    suite: block.parent && block.task,
    tasks: [],
  };
  tasks.push(task);
  return task;
}
