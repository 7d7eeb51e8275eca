import { amend } from '../errors/error-data';
import type { EventMap } from '../events/event-map';
import type { ErrorData, TestResult } from '../events/payloads';
import { rounded } from '../host/clock';
import { CleanupScope } from './cleanup-scope';
import type { Session } from './session';
import { runTask } from './task';

/** What became of a test file. */
export interface FileEnd {
  readonly file: string | null;
  readonly results: readonly TestResult[];
  /** Whether no test of it failed, and no error names it. */
  readonly ok: boolean;
  /** Whether it loaded, and no filter, `only`, bail or cancel left out any of its tests. */
  readonly whole: boolean;
}

/** @internal Readings of the clock from when a file began and ceased to load. */
export interface LoadTimes {
  readonly start: number;
  end: number | undefined;
}

/** @internal A file that has not ended. */
export interface OpenFile {
  readonly scope: CleanupScope;
  readonly listeners: ((end: FileEnd) => unknown)[];
  /** Where its results begin among the run's. */
  firstResult: number;
  /** Kept until its first suite has reported them. */
  loading: LoadTimes | undefined;
}

/** @internal The files of a run, each from its first use to its end. */
export class Files {
  /** The files that failed to load. */
  readonly broken = new Set<string | null>();
  /** By file. They outlast it, since its errors may come late. */
  readonly advisers = new Map<string | null, (error: ErrorData) => string | undefined>();
  private readonly open = new Map<string | null, OpenFile>();
  private readonly ended = new Set<string | null>();

  constructor(private readonly session: Session) {}

  get(file: string | null): OpenFile {
    let open = this.open.get(file);
    if (!open) {
      const scope = new CleanupScope('file', this.session.scope);
      open = { scope, listeners: [], firstResult: 0, loading: undefined };
      this.open.set(file, open);
    }
    return open;
  }

  /** The `load` field for a file's first `suite:start`. A file may start that before it has loaded. */
  takeLoad(file: string | null): Pick<EventMap['suite:start'], 'load'> | undefined {
    const open = this.get(file);
    if (!open.loading) return undefined;
    const { start, end = this.session.time } = open.loading;
    open.loading = undefined;
    return { load: { at: this.session.at(start), duration: rounded(end - start) } };
  }

  /** An error of `file`, with what its front end has to add. */
  withAdvice(error: ErrorData, file: string | null): ErrorData {
    let advice: string | undefined;
    try {
      advice = this.advisers.get(file)?.(error);
    } catch (thrown) {
      advice = `The front end failed to explain this: ${this.session.describe(thrown, 'run').message}`;
    }
    return advice ? amend(error, { message: `${error.message}\n${advice}` }) : error;
  }

  /** Whether code is waiting for the end of a file or of the run. */
  get hasCleanup(): boolean {
    const { deferred } = this.session.scope;
    return deferred.length > 0 || [...this.open.keys()].some(file => this.needsCleanup(file));
  }

  /** Whether code is waiting for the end of this file. */
  needsCleanup(file: string | null): boolean {
    const { scope, listeners } = this.get(file);
    return scope.deferred.length + listeners.length > 0;
  }

  /** Calls what was deferred to a file's end, and then its listeners. */
  async cleanUp(file: string | null): Promise<void> {
    const open = this.get(file);
    await this.runDeferred(open.scope, file);
    open.scope.ended = true;
    for (const listener of open.listeners) {
      await this.call(() => listener(this.outcome(file, open)), file);
    }
  }

  /** Forgets a file that needs no more clean-up, and gives what became of it. */
  end(file: string | null): FileEnd {
    const open = this.get(file);
    open.scope.ended = true;
    const outcome = this.outcome(file, open);
    this.open.delete(file);
    this.ended.add(file);
    return outcome;
  }

  /** Ends the files that are still open, and calls what was deferred to the run's end. */
  async endAll(): Promise<void> {
    for (const file of [...this.open.keys()]) {
      await this.cleanUp(file);
      this.end(file);
    }
    await this.runDeferred(this.session.scope, null);
  }

  /** The run has ended, so nothing more can be deferred. */
  close(): void {
    for (const { scope } of this.open.values()) scope.ended = true;
    this.session.scope.ended = true;
  }

  private outcome(file: string | null, { firstResult }: OpenFile): FileEnd {
    const { tally, history, state, options } = this.session;
    const results = tally.results.slice(firstResult).filter(result => result.file === file);
    const ok = !tally.filesWithErrors.has(file) && results.every(({ status }) => status !== 'fail');
    const cutShort = state.stopReason !== undefined || options.dry || this.broken.has(file);
    // Tests that come after a file's end are only a part of it.
    const whole = !cutShort && !this.ended.has(file) && history.countsOf(file).leftOut === 0;
    return { file, results, ok, whole };
  }

  private async runDeferred({ deferred }: CleanupScope, file: string | null): Promise<void> {
    for (let fn = deferred.pop(); fn; fn = deferred.pop()) await this.call(fn, file);
  }

  private call(fn: () => unknown, file: string | null): Promise<boolean> {
    const name = `The clean-up after ${file ?? 'the run'}`;
    return runTask(this.session, { phase: 'end', name, limit: 0, file, body: () => fn() });
  }
}
