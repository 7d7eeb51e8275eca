import type { Heard } from '../child-run/child-run';
import type { TestFile } from '../files/discover';
import type { NamedTest } from '../rerun/name-filter';
import { countOf } from '../settings/notice';
import { fewest } from './fewest';
import { type Failure, shows, type Trials } from './trials';

/** The least that must run for a failure to show. */
export interface Cause {
  /** The other files. */
  readonly files: readonly string[];
  /** The tests, of those files and of the failure's own. */
  readonly tests: readonly NamedTest[];
}

/** The search for the cause of one failure of the whole run. */
export class Search {
  private readonly results = new Map<string, boolean>();
  /** The tests that ended before the failure. */
  private readonly earlier: readonly NamedTest[];

  constructor(
    private readonly trials: Trials,
    private readonly whole: Heard,
    private readonly failure: Failure,
    private readonly say: (text: string) => void,
  ) {
    const tests = whole.outcome?.tests ?? [];
    const place = tests.findIndex(({ id }) => id === failure.test?.id);
    this.earlier =
      place < 0 ? tests.filter(({ file }) => file !== failure.file) : tests.slice(0, place);
  }

  /** How many of `times` runs with just this cause show the failure. */
  async count(cause: Cause, times: number): Promise<number> {
    let failures = 0;
    for (let run = 0; run < times; run++)
      if (shows(await this.trials.of(this.selectionOf(cause)), this.failure)) failures++;
    return failures;
  }

  /** Undefined if the failure does not show again even with all that ran before it. */
  async cause(): Promise<Cause | undefined> {
    const all = (this.whole.chosen ?? []).map(({ file }) => file);
    const before = all.slice(0, all.indexOf(this.failure.file));
    // Mocha loads all files before it runs any, so there a later file can be the cause too.
    const others = all.filter(file => file !== this.failure.file);
    const suspects = (await this.failsWithFiles(before)) ? before : others;
    if (!(await this.failsWithFiles(suspects))) return undefined;

    this.say(`Searching ${countOf(suspects.length, 'other file')}.`);
    const files = await fewest(suspects, part => this.failsWithFiles(part));
    const candidates = this.testsIn(files);
    this.say(`Searching ${countOf(candidates.length, 'earlier test')}.`);
    return { files, tests: await fewest(candidates, tests => this.fails({ files, tests })) };
  }

  private testsIn(files: readonly string[]): NamedTest[] {
    return this.earlier.filter(
      ({ file }) => file === this.failure.file || files.includes(file ?? ''),
    );
  }

  private failsWithFiles(files: readonly string[]): Promise<boolean> {
    return this.fails({ files, tests: this.testsIn(files) });
  }

  private async fails(cause: Cause): Promise<boolean> {
    const key = JSON.stringify([cause.files, cause.tests.map(({ id }) => id)]);
    const known = this.results.get(key);
    if (known !== undefined) return known;
    const fails = (await this.count(cause, 1)) > 0;
    this.results.set(key, fails);
    const what = `${countOf(cause.files.length, 'other file')} and ${countOf(cause.tests.length, 'earlier test')}`;
    this.say(`  run ${this.trials.count}, with ${what}: ${fails ? 'fails' : 'passes'}`);
    return fails;
  }

  private selectionOf({ files, tests }: Cause): TestFile[] {
    const { file: own, test } = this.failure;
    const wanted = test ? [...tests, test] : tests;
    return [...files, own].map(file => {
      const ids = wanted.filter(one => one.file === file).map(({ id }) => id);
      return { file, ids: file === own && !test ? undefined : ids };
    });
  }
}
