import { current, type Scope } from '@gunner/core';
import type { Modules } from '@gunner/loader';
import { type Differences, differencesOf, type Runner } from './differences';
import type { FileSettings } from './settings';
import type { TestFile, TestRecord } from './test-file';

/** A test file from its preparation to its end. */
export class OpenFile implements TestFile {
  readonly differences: Differences;
  readonly tests: TestRecord[] = [];
  private readonly running = new Map<Scope | undefined, TestRecord>();
  private readonly listeners: ((test: TestRecord) => void)[] = [];
  private readonly cleanUps: (() => unknown)[] = [];

  constructor(
    readonly path: string,
    readonly root: string,
    readonly runner: Runner,
    readonly settings: FileSettings,
    readonly modules: Modules,
  ) {
    this.differences = differencesOf(runner);
  }

  currentTest(): TestRecord | undefined {
    // A test that runs alone also owns the callbacks of a server that `beforeAll` started.
    if (this.running.size <= 1) return this.running.values().next().value;
    return this.running.get(current()?.scope);
  }

  beforeAttempt(listener: (test: TestRecord) => void): void {
    this.listeners.push(listener);
  }

  onEnd(cleanUp: () => unknown): void {
    this.cleanUps.push(cleanUp);
  }

  startAttempt(test: TestRecord, scope: Scope): void {
    this.running.set(scope, test);
    for (const listener of this.listeners) listener(test);
  }

  endAttempt(scope: Scope): void {
    this.running.delete(scope);
  }

  /** Runs every clean-up, and then throws what they threw. */
  async end(): Promise<void> {
    const errors: unknown[] = [];
    for (let cleanUp = this.cleanUps.pop(); cleanUp; cleanUp = this.cleanUps.pop()) {
      try {
        await cleanUp();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 1) throw new AggregateError(errors, 'Ending the file failed.');
    if (errors.length > 0) throw errors[0];
  }
}
