import { type EngineTestOptions, Suite, type TestDefinition } from '@gunner/core';
import { definingFile } from '../define/defining-file';
import { Group } from '../define/group';
import { bodyOf, Test, type TestCallback } from '../define/test';
import { JapaEvents } from './japa-events';

/** Japa's tests and groups, as one suite for the engine. */
export class Registry {
  readonly root = new Suite('', {
    defaultTimeout: 2000,
    retryBodyOnly: true,
    stopOnHookFailure: true,
    alwaysRunHooks: true,
  });
  isEmpty = true;
  /** The file that is being loaded, where that is known. */
  file: string | undefined;
  #group: Group | undefined;
  #only: TestDefinition | undefined;
  #events: JapaEvents | undefined;

  /** Made on first use, since few runs have a listener for them. */
  get events(): JapaEvents {
    return (this.#events ??= new JapaEvents(this.root.events));
  }

  test(title: string, callback: TestCallback | undefined, marks: EngineTestOptions): Test {
    const failing = marks.failing ?? false;
    const body =
      callback && bodyOf(callback, failing, () => this.#events?.startTest(title, failing));
    const test = (this.#group?.open() ?? this.root).test(title, body);
    test.options = this.#group ? marks : { ...marks, file: this.file ?? definingFile() };
    if (!callback) test.options = { ...test.options, skip: false };
    if (marks.only) {
      if (this.#only) this.#only.options = { ...this.#only.options, only: false };
      this.#only = test;
    }
    this.isEmpty = false;
    return new Test(test);
  }

  /** Groups do not nest: one that is defined inside another ends it. */
  group(title: string, define: (group: Group) => unknown): void {
    this.isEmpty = false;
    this.#group = new Group(this.root.suite(title, { file: this.file ?? definingFile() }));
    try {
      define(this.#group);
    } finally {
      this.#group = undefined;
    }
  }
}
