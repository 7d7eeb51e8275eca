import type { Reporter } from '@gunner/core';
import type { BatchResult } from '../execute/batch';
import { countOf, notice } from '../settings/notice';

const NAMED_AS_TEST = /\.(?:test|spec)\.[^/]+$/;
const IN_TEST_FOLDER = /(?:^|\/)tests?\//;

/** Gathers what is to be said of the files beyond their tests' outcomes, and says it before the summary. */
export class FileNotices {
  private readonly empty = new Set<string>();
  private readonly broken: string[] = [];
  private readonly notices = new Set<string>();
  private readonly withTests = new Set<string | null>();

  /** `mayBeHelper` says whether a file was taken for a test by Gunner's own rule alone. */
  constructor(private readonly mayBeHelper: (file: string) => boolean) {}

  /** A file may define its tests late, when its batch has long been reported as empty. */
  readonly reporter: Reporter = events => {
    events.on('suite:start', ({ suite }) => void this.withTests.add(suite.file));
    events.on('run:end', () => this.print());
  };

  readonly add = ({ empty, broken, notices }: BatchResult): void => {
    for (const file of empty) this.empty.add(file);
    for (const text of notices) this.notices.add(text);
    this.broken.push(...broken);
  };

  private print(): void {
    for (const text of this.notices) notice(text);
    const empty = [...this.empty].filter(file => !this.withTests.has(file)).sort();
    if (empty.length > 0)
      notice(`${countOf(empty.length, 'test file')} defined no tests: ${empty.join(', ')}`);
    for (const file of this.broken.sort()) {
      if (NAMED_AS_TEST.test(file) || !IN_TEST_FOLDER.test(file) || !this.mayBeHelper(file))
        continue;
      notice(
        `${file} was loaded as a test file because it is in a test folder. If it is a helper, leave it out with --ignore, or with the key "ignore".`,
      );
    }
  }
}
