import { Context } from './context';
import { Limits } from './limits';
import { type Body, Hook, type HookKind, type Test } from './runnable';

/** Hears what is added to a root suite, at any depth. */
export interface Observer {
  suiteAdded(suite: Suite): void;
  testAdded(test: Test): void;
  testChanged(test: Test): void;
  hookAdded(hook: Hook): void;
}

/** A hook's code, with a name before it or none. */
export type HookArguments = [fn: Body] | [name: string, fn?: Body];

/** What `describe` makes, and what `this` is inside it. */
export class Suite extends Limits {
  title: string;
  readonly ctx: Context;
  readonly root: boolean;
  readonly tests: Test[] = [];
  readonly suites: Suite[] = [];
  parent: Suite | undefined;
  pending = false;
  /** The test file that was loading when it was defined. */
  file: string | undefined;
  /** @internal */
  readonly hooks: Hook[] = [];
  #observer: Observer | undefined;
  #bail = false;

  constructor(title: string, outerContext: Context = new Context(), root = false) {
    if (typeof title !== 'string') {
      throw new TypeError(
        `A suite's title must be a string, and this one is of type ${typeof title}.`,
      );
    }
    super();
    this.title = title;
    this.ctx = Object.create(outerContext);
    this.root = root;
  }

  /** Makes a suite inside `parent`. */
  static create(parent: Suite, title: string): Suite {
    const suite = new Suite(title, parent.ctx);
    parent.addSuite(suite);
    return suite;
  }

  /** @internal */
  get observer(): Observer | undefined {
    return this.#observer ?? this.parent?.observer;
  }

  /** @internal */
  observe(observer: Observer): void {
    this.#observer = observer;
  }

  /** Gets or sets whether its tests are skipped once any test has failed. */
  bail(): boolean;
  bail(bail: boolean): this;
  bail(bail?: boolean): boolean | this {
    if (bail === undefined) return this.#bail;
    this.#bail = bail;
    return this;
  }

  /** The titles of the suites around it and its own. */
  titlePath(): string[] {
    return this.root ? [] : [...(this.parent?.titlePath() ?? []), this.title];
  }

  /** Those titles, joined by spaces. */
  fullTitle(): string {
    return this.titlePath().join(' ');
  }

  isPending(): boolean {
    return this.pending || (this.parent?.isPending() ?? false);
  }

  /** How many tests it has, at any depth. */
  total(): number {
    return this.suites.reduce((sum, suite) => sum + suite.total(), this.tests.length);
  }

  /** Calls `visit` for each test, at any depth. */
  eachTest(visit: (test: Test) => void): this {
    for (const test of this.tests) visit(test);
    for (const suite of this.suites) suite.eachTest(visit);
    return this;
  }

  addSuite(suite: Suite): this {
    suite.parent = this;
    suite.file ??= this.file;
    suite.#bail = this.#bail;
    suite.inherit(this);
    this.suites.push(suite);
    this.observer?.suiteAdded(suite);
    return this;
  }

  addTest(test: Test): this {
    test.join(this);
    this.tests.push(test);
    this.observer?.testAdded(test);
    return this;
  }

  beforeAll(...args: HookArguments): Hook {
    return this.#addHook('before all', args);
  }

  beforeEach(...args: HookArguments): Hook {
    return this.#addHook('before each', args);
  }

  afterEach(...args: HookArguments): Hook {
    return this.#addHook('after each', args);
  }

  afterAll(...args: HookArguments): Hook {
    return this.#addHook('after all', args);
  }

  /** A time limit reaches the tests that are there already, so that `describe().timeout()` works. */
  protected limitChanged(which: 'timeout' | 'retries'): void {
    if (which !== 'timeout') return;
    for (const child of this.tests) child.timeout(this.timeout());
    for (const child of this.suites) child.timeout(this.timeout());
  }

  #addHook(kind: HookKind, [first, second]: HookArguments): Hook {
    const hook =
      typeof first === 'function'
        ? new Hook(kind, first.name, first)
        : new Hook(kind, first ?? '', second);
    hook.join(this);
    if (this.isPending()) return hook;
    this.hooks.push(hook);
    this.observer?.hookAdded(hook);
    return hook;
  }
}
