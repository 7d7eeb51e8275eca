import type { ErrorData, HookInfo, StoredEvent, SuiteInfo, TestInfo } from '@gunner/core';

/**
 * Passes events on so that every start has its end and all nest properly, as reporters expect,
 * whatever lines a log has lost. What it has to make up, it tells `onGap`.
 */
export class Nesting {
  private readonly suites: SuiteInfo[] = [];
  private readonly tests: TestInfo[] = [];
  private hook: HookInfo | undefined;

  constructor(
    private readonly path: string,
    private readonly emit: (event: StoredEvent) => void,
    private readonly onGap: (what: string) => void,
  ) {}

  get inTest(): boolean {
    return this.tests.length > 0;
  }

  get inSuite(): boolean {
    return this.suites.length > 0;
  }

  push(event: StoredEvent): void {
    switch (event.type) {
      case 'suite:start':
        this.startSuite(event.suite, event);
        return;
      case 'suite:end':
        if (!this.unwindSuites(event.suite.id)) {
          this.onGap(`ends the suite "${event.suite.title}", which has not started`);
          return;
        }
        this.suites.pop();
        break;
      case 'test:start':
        this.startTest(event.test, event);
        return;
      case 'test:retry':
        this.enterTest(event.test);
        break;
      case 'test:pass':
      case 'test:fail':
      case 'test:skip':
      case 'test:todo':
        this.enterTest(event.test);
        this.tests.pop();
        break;
      case 'hook:start':
        this.endHook();
        this.hook = event.hook;
        break;
      case 'hook:pass':
      case 'hook:fail':
        if (!this.hook) {
          this.onGap('ends a hook that has not started');
          return;
        }
        this.hook = undefined;
    }
    this.emit(event);
  }

  /** Ends all that is open. */
  close(): void {
    this.unwindSuites(null);
  }

  private startSuite(suite: SuiteInfo, event: StoredEvent): void {
    const placed = this.unwindSuites(suite.parent);
    if (!placed) {
      this.onGap(`starts the suite "${suite.title}" inside one that has not started`);
      this.close();
    }
    this.suites.push(suite);
    this.emit(placed ? event : { type: 'suite:start', suite: { ...suite, parent: null } });
  }

  private startTest(test: TestInfo, event: StoredEvent): void {
    if (test.parent === null || !this.unwindTests(test.parent)) {
      if (test.parent !== null) this.onGap(`has the subtest "${test.title}" outside its test`);
      if (!this.unwindSuites(test.suite)) this.makeUpSuite(test);
    }
    this.tests.push(test);
    this.emit(event);
  }

  private makeUpSuite({ suite: id, title, path, file }: TestInfo): void {
    this.onGap(`has the test "${title}" of a suite that has not started`);
    this.unwindTests(null);
    const parent = this.suites.at(-1)?.id ?? null;
    const suite = { id, title: path.at(-1) ?? '', path: path.slice(0, -1), file, parent };
    this.suites.push(suite);
    this.emit({ type: 'suite:start', suite });
  }

  /** Makes `test` the innermost open test. */
  private enterTest(test: TestInfo): void {
    if (this.unwindTests(test.id)) return;
    this.onGap(`has an outcome of the test "${test.title}", which has not started`);
    this.startTest(test, { type: 'test:start', test });
  }

  /** Ends what is open inside the suite `id`, or everything for `null`. False if it is not open. */
  private unwindSuites(id: string | null): boolean {
    const index = this.suites.findLastIndex(suite => suite.id === id);
    if (index < 0 && id !== null) return false;
    this.unwindTests(null);
    for (const suite of this.suites.splice(index + 1).reverse()) {
      this.onGap(`comes before the suite "${suite.title}" has ended`);
      this.emit({ type: 'suite:end', suite, duration: 0 });
    }
    return true;
  }

  /** The same for tests. Those that it ends have failed. */
  private unwindTests(id: string | null): boolean {
    const index = this.tests.findLastIndex(test => test.id === id);
    if (index < 0 && id !== null) return false;
    this.endHook();
    for (const test of this.tests.splice(index + 1).reverse()) {
      this.onGap(`comes before the test "${test.title}" has ended`);
      this.emit({ type: 'test:fail', test, duration: 0, attempts: 1, errors: [this.lost()] });
    }
    return true;
  }

  private endHook(): void {
    const { hook } = this;
    if (!hook) return;
    this.hook = undefined;
    this.onGap('comes before a hook has ended');
    this.emit({ type: 'hook:fail', hook, duration: 0, error: this.lost() });
  }

  private lost(): ErrorData {
    const message = `Its outcome is missing from ${this.path}.`;
    return { name: 'LogError', message, phase: 'run', code: 'GUNNER_LOG' };
  }
}
