import type { Heard } from '../child-run/child-run';
import { Series } from '../child-run/series';
import type { TestFile } from '../files/discover';
import { fileArgument } from '../rerun/command-line';
import type { NamedTest } from '../rerun/name-filter';
import type { Arguments } from '../settings/table';

/** What fails: a test, or without one, a file outside its tests. */
export interface Failure {
  readonly file: string;
  readonly test: NamedTest | undefined;
}

/** Each trial must see the same order, and leave snapshots and reports as they are. */
const FIXED: Arguments = {
  jobs: 1,
  bail: false,
  update: false,
  coverage: false,
  watch: false,
  allowOnly: true,
};

export function shows({ outcome }: Heard, { file, test }: Failure): boolean {
  if (test) return outcome?.tests.some(({ id, failed }) => failed && id === test.id) ?? false;
  return outcome?.errors.some(error => error.file === file) ?? false;
}

/** The runs of a bisection. They print nothing, and a signal ends the process. */
export class Trials {
  count = 0;
  private readonly series = new Series();

  constructor(private readonly flags: Arguments) {}

  whole(): Promise<Heard> {
    return this.run({}, undefined);
  }

  /** Runs these files as if the user had named them. */
  of(files: readonly TestFile[], grep?: string): Promise<Heard> {
    const named = { files: files.map(({ file }) => fileArgument(file)), ...(grep && { grep }) };
    return this.run(
      { ...named, shard: undefined, timings: undefined, failed: false, changed: false },
      files,
    );
  }

  end(exitCode: number): never {
    this.series.end();
    process.exit(exitCode);
  }

  private async run(own: Arguments, only: readonly TestFile[] | undefined): Promise<Heard> {
    const flags = { ...this.flags, ...FIXED, ...own };
    const supervised = { locations: false, isRepeat: true };
    this.count++;
    const heard = await this.series.run({ flags, supervised }, { only }, { output: 'hidden' });
    if (this.series.signalCode !== undefined) this.end(this.series.signalCode);
    return heard;
  }
}
