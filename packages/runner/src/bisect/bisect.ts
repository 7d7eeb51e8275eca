import type { Heard } from '../child-run/child-run';
import { carriedFlags, commandLine, fileArgument } from '../rerun/command-line';
import { grepArguments, labelOf, nameFilter } from '../rerun/name-filter';
import { countOf, notice } from '../settings/notice';
import { nextSeed, withSeed } from '../settings/seed';
import { type Arguments, flagOf, type Settings } from '../settings/table';
import { UsageError } from '../settings/usage-error';
import { type Cause, Search } from './search';
import { type Failure, shows, Trials } from './trials';

/** How often a run is repeated before its result is believed, unless `--repeat` says. */
const CHECKS = 3;
/** How many failures are tried, to find one that passes alone. */
const MOST_FAILURES = 10;
const REFUSED = [
  'watch',
  'list',
  'update',
  'coverage',
  'reporter',
  'inspect',
  'inspectBrk',
] as const;
const ALONE: Cause = { files: [], tests: [] };

const say = (text: string): void => notice(text, true);
const nameOf = ({ file, test }: Failure): string => (test ? labelOf(test) : file);

function failuresOf({ outcome, chosen = [] }: Heard): Failure[] {
  const tests = outcome?.tests.filter(test => test.failed) ?? [];
  const broken = chosen.filter(({ file }) => outcome?.errors.some(error => error.file === file));
  return [
    ...tests.map(test => ({ file: test.file ?? '', test })),
    ...broken.map(({ file }) => ({ file, test: undefined })),
  ];
}

class Bisection {
  private readonly trials: Trials;
  private readonly checks: number;

  constructor(private readonly flags: Arguments) {
    this.trials = new Trials(flags);
    this.checks = flags.repeat ?? CHECKS;
  }

  async run(): Promise<never> {
    const { trials } = this;
    say('Running all tests, one file at a time.');
    const whole = await trials.whole();
    const failures = failuresOf(whole);
    if (whole.exit === 0) {
      say(
        'No test failed, so there is nothing to bisect. For a shuffled run, give its seed: --shuffle=<seed>. To look for a flaky test, use --repeat.',
      );
      trials.end(0);
    }
    if (failures.length === 0) {
      const why =
        whole.outcome?.errors[0]?.message ??
        (whole.hidden.trim() || `Its process ended with ${whole.exit}.`);
      notice(`The run failed, but in no test file, so there is nothing to bisect.\n${why}`);
      trials.end(whole.exit === 2 ? 2 : 1);
    }
    say(
      `${countOf(failures.length, 'failure')} in ${countOf(whole.chosen?.length ?? 0, 'test file')}.`,
    );
    for (const failure of failures.slice(0, MOST_FAILURES))
      if (await this.explain(failure, whole)) trials.end(1);
    const tried =
      failures.length > MOST_FAILURES ? `the first ${MOST_FAILURES} failures` : 'the failures';
    say(`\nNo other test is the cause of ${tried}.`);
    return trials.end(1);
  }

  /** Resolves to whether it has found other tests to be the cause. */
  private async explain(failure: Failure, whole: Heard): Promise<boolean> {
    const { checks } = this;
    const search = new Search(this.trials, whole, failure, say);
    say(`\n${nameOf(failure)}`);
    const alone = await search.count(ALONE, checks);
    if (alone === checks) {
      this.sayCommand(
        'It fails alone too, so the order is not the cause. To see it:',
        this.argumentsFor(failure, ALONE, whole)[0],
      );
      return false;
    }
    if (alone > 0)
      return this.sayFlaky(failure, whole, `alone, it failed in ${alone} of ${checks} runs`);
    say(`It passes alone, in ${countOf(checks, 'run')}.`);

    const cause = await search.cause();
    if (!cause)
      return this.sayFlaky(failure, whole, 'it passed when the same tests ran before it again');
    say('Checking the result.');
    const isSteady =
      (await search.count(cause, checks)) === checks && (await search.count(ALONE, checks)) === 0;
    if (!isSteady)
      return this.sayFlaky(
        failure,
        whole,
        'the same tests gave different results in different runs',
      );

    const loaded = cause.files.filter(file => !cause.tests.some(test => test.file === file));
    const causes = [
      ...loaded.map(file => `${file} (loading it is enough)`),
      ...cause.tests.map(labelOf),
    ];
    say(`\n${nameOf(failure)}\nfails after:\n${causes.map(line => `  ${line}`).join('\n')}\n`);
    const [narrow, wide, grep] = this.argumentsFor(failure, cause, whole);
    const files = [...cause.files, failure.file].map(file => ({ file }));
    const isShown = grep !== undefined && shows(await this.trials.of(files, grep), failure);
    this.sayCommand('To see it fail:', isShown ? narrow : wide);
    return true;
  }

  private sayFlaky(failure: Failure, whole: Heard, evidence: string): false {
    const [args] = this.argumentsFor(failure, ALONE, whole);
    this.sayCommand(`It is flaky: ${evidence}. To see how often it fails:`, [
      ...args,
      `${flagOf('repeat')}=20`,
    ]);
    return false;
  }

  /** The arguments that run a failure with its cause: narrowed to their tests, and as whole files. */
  private argumentsFor(
    failure: Failure,
    cause: Cause,
    whole: Heard,
  ): [string[], string[], string | undefined] {
    const files = [...cause.files, failure.file];
    const all = whole.outcome?.tests.filter(test => files.includes(test.file ?? '')) ?? [];
    const grep = failure.test && nameFilter([...cause.tests, failure.test], all);
    const jobs = files.length > 1 ? 1 : undefined;
    const carried = carriedFlags({ ...this.flags, jobs, repeat: undefined });
    const named = files.map(fileArgument);
    const narrow = [...named, ...(grep ? grepArguments(grep) : []), ...carried];
    return [commandLine(narrow) ? narrow : [...named, ...carried], [...named, ...carried], grep];
  }

  private sayCommand(lead: string, args: readonly string[]): void {
    say(`${lead}\n  ${commandLine(args) ?? `gunner, with the arguments ${JSON.stringify(args)}`}`);
  }
}

/** `gunner bisect`: finds the fewest files and tests after which a test fails that passes alone. */
export function bisect(flags: Arguments, settings: Settings): Promise<never> {
  const refused = REFUSED.find(key => flags[key] !== undefined && flags[key] !== false);
  if (refused)
    throw new UsageError(
      `gunner bisect has no ${flagOf(refused)}. Use it with the command that bisect ends with.`,
    );
  const seed = nextSeed(settings);
  if (seed !== undefined) say(`Shuffled with seed ${seed}.`);
  return new Bisection(withSeed(flags, settings, seed)).run();
}
