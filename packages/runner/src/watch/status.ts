import type { Heard } from '../child-run/child-run';
import type { TestFile } from '../files/discover';
import { countOf } from '../settings/notice';

/** How many failing files the status names. */
const MOST_NAMED = 8;

interface FileStatus {
  /** The ids of its failing tests. */
  readonly failed: Set<string>;
  /** It has an error outside its tests. */
  isBroken: boolean;
}

/** How the whole project stands, from the last result of each file. */
export class Status {
  private readonly files = new Map<string, FileStatus>();
  private all: readonly string[] = [];
  /** The exit code of a last run that failed for a reason of no one file. */
  private runCode = 0;

  get exitCode(): number {
    return this.runCode || (this.failing.length > 0 ? 1 : 0);
  }

  /** The failing files, narrowed to their failing tests. */
  get failing(): TestFile[] {
    return this.all.flatMap(file => {
      const { failed = new Set<string>(), isBroken } = this.files.get(file) ?? {};
      if (isBroken) return { file };
      return failed.size > 0 ? { file, ids: [...failed] } : [];
    });
  }

  /** Takes in a run that was not interrupted. A test stays failed until it passes, or its file runs whole without it. */
  add({ found, chosen = [], outcome, isIdle, exit }: Heard): void {
    this.all = found?.files ?? this.all;
    if (isIdle) return;
    const isExplained =
      outcome?.tests.some(test => test.failed) || outcome?.errors.some(error => error.file);
    const hasOwnError = outcome?.errors.some(({ file }) => !this.all.includes(file ?? ''));
    this.runCode = exit !== 0 && (hasOwnError || !isExplained) ? (exit === 2 ? 2 : 1) : 0;
    if (!outcome) return;

    for (const { file, ids } of chosen) {
      const isWhole = outcome.coveredAll && !ids;
      if (isWhole || (!this.files.has(file) && outcome.reached.includes(file)))
        this.files.set(file, { failed: new Set(), isBroken: false });
    }
    for (const { id, file, failed } of outcome.tests) {
      const ids = this.files.get(file ?? '')?.failed;
      if (failed) ids?.add(id);
      else ids?.delete(id);
    }
    for (const { file } of outcome.errors) {
      const status = this.files.get(file ?? '');
      if (status) status.isBroken = true;
    }
  }

  describe(): string[] {
    const { failing, all } = this;
    const notRun = all.filter(file => !this.files.has(file)).length;
    const passing = all.length - notRun - failing.length;
    const rest = notRun > 0 ? `, and ${notRun} ${notRun === 1 ? 'has' : 'have'} not run` : '';
    const total = countOf(all.length, 'test file');
    const names = failing
      .slice(0, MOST_NAMED)
      .map(({ file, ids }) => `  ${file} (${ids ? countOf(ids.length, 'test') : 'error'})`);
    if (failing.length > MOST_NAMED) names.push(`  and ${failing.length - MOST_NAMED} more`);
    if (failing.length > 0)
      return [`Project failing: ${failing.length} of ${total} failed${rest}.`, ...names];
    if (this.runCode !== 0) return ['Project failing: the last run ended in an error.'];
    return [`Project passing: ${passing} of ${total} passed${rest}.`];
  }
}
