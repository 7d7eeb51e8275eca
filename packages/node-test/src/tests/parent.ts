import { AsyncLocalStorage } from 'node:async_hooks';
import { current, type ErrorData } from '@gunner/core';
import type { AssertMethod } from '../assertions/methods';
import type { Snapshots } from '../assertions/snapshots';
import {
  type Body,
  checkOptions,
  type Definition,
  type HookOptions,
  type TestOptions,
} from '../context/options';
import type { SuiteContext } from '../context/suite-context';
import type { HookKind, TestContext } from '../context/test-context';
import { invoke, unlessAborted } from './invoke';

/** What all tests of a file share. */
export interface TestFile {
  readonly path: string;
  readonly snapshots: Snapshots;
  /** The members of `t.assert` that the file has registered. */
  readonly assertions: Map<string, AssertMethod>;
  /** The time limit of tests and hooks that set none. 0 means no limit. */
  readonly timeout: number;
  readonly honoursOnly: boolean;
}

export interface Hook {
  /** A suite's `before` and `after` hooks get less than this. Node's types promise no more. */
  readonly fn: Body<TestContext> | undefined;
  readonly options: HookOptions;
}

/** The test or suite whose code is running. What that code defines goes into it. */
export const enclosing = new AsyncLocalStorage<Parent>();

/** For the engine, 0 is no limit. For Node it is the shortest, and `Infinity` is none. */
export function limitOf(timeout: number | undefined, otherwise: number): number {
  if (timeout === undefined || timeout === null) return otherwise;
  return timeout === Number.POSITIVE_INFINITY ? 0 : Math.max(1, timeout);
}

/** Why the running test has failed so far. As in Node, its hooks are not told of failed subtests. */
export function ownError(): ErrorData | undefined {
  return current()?.errors.find(({ code }) => code !== 'GUNNER_SUBTESTS');
}

/** A file, suite or running test: whatever can hold tests and hooks. */
export abstract class Parent {
  readonly file: TestFile;
  readonly parent: Parent | undefined;
  readonly name: string;
  readonly options: TestOptions;
  /** When a suite's time is up, by `performance.now()`. */
  deadline = Number.POSITIVE_INFINITY;
  abstract readonly context: SuiteContext;
  protected readonly hooks: Record<HookKind, Hook[]> = {
    before: [],
    after: [],
    beforeEach: [],
    afterEach: [],
  };
  /** The `before` hooks that were started as they were added. Tests wait for them. */
  readonly preparations: Promise<unknown>[] = [];
  #controller: AbortController | undefined;

  constructor(file: TestFile, parent: Parent | undefined, name: string, options: TestOptions) {
    this.file = file;
    this.parent = parent;
    this.name = name;
    this.options = options;
  }

  get filePath(): string {
    return this.file.path;
  }

  get fullName(): string {
    return this.parent?.parent ? `${this.parent.fullName} > ${this.name}` : this.name;
  }

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  get passed(): boolean {
    return ownError() === undefined;
  }

  /** Itself and those around it, innermost first. */
  get lineage(): Parent[] {
    return [this, ...(this.parent?.lineage ?? [])];
  }

  /** Its own value of an option, or else that of the nearest one around it. */
  inherited<Name extends keyof TestOptions>(name: Name): TestOptions[Name] {
    return this.options[name] ?? this.parent?.inherited(name);
  }

  /** The hooks of a kind that run for a test inside it, in their order. */
  hooksForTests(kind: 'beforeEach' | 'afterEach'): Hook[] {
    const outer = this.parent?.hooksForTests(kind) ?? [];
    return kind === 'beforeEach'
      ? [...outer, ...this.hooks[kind]]
      : [...this.hooks[kind], ...outer];
  }

  addHook(kind: HookKind, fn: Hook['fn'], options: HookOptions = {}): void {
    if (fn !== undefined && typeof fn !== 'function')
      throw new TypeError(`${kind}() takes a function.`);
    checkOptions(options);
    const hook = { fn, options };
    this.hooks[kind].push(hook);
    if (kind === 'before' || kind === 'after') this.hookAdded(kind, hook);
  }

  abstract addTest(definition: Definition<TestContext>): Promise<void>;
  abstract addSuite(definition: Definition<SuiteContext>): Promise<void>;
  protected abstract hookAdded(kind: 'before' | 'after', hook: Hook): void;

  protected abort(reason?: unknown): void {
    (this.#controller ??= new AbortController()).abort(reason);
  }

  protected callHook({ fn, options: { signal } }: Hook): unknown {
    signal?.throwIfAborted();
    const call = (): unknown => Reflect.apply(invoke, undefined, [fn, this.context]);
    return unlessAborted(enclosing.run(this, call), signal);
  }

  /** Runs hooks in order until one fails, as the engine's step that is under way. */
  protected async runHooks(hooks: readonly Hook[]): Promise<void> {
    const step = current()?.context;
    for (const hook of hooks) {
      if (step?.signal.aborted) return;
      step?.timeout(limitOf(hook.options.timeout, this.file.timeout));
      await this.callHook(hook);
    }
  }

  /** Starts a `before` hook at once, as Node does in a test and at a file's top level. */
  protected prepare(hook: Hook): Promise<unknown> {
    const preparation = new Promise(resolve => resolve(this.callHook(hook)));
    preparation.catch(() => {});
    this.preparations.push(preparation);
    return preparation;
  }
}
