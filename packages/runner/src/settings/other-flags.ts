const NOT_NEEDED = 'Gunner does that without a flag, so leave it out.';

const use = (ours: string): string => `Gunner's is ${ours}.`;
const key = (file: string): string => `Set it in ${file}, which Gunner reads.`;

/** Flags of Jest, Vitest, Mocha and `node --test`, with what to do here. Long ones are in lower case, without dashes. */
const ADVICE: readonly (readonly [flags: string, advice: string])[] = [
  ['testnamepattern fgrep -g -f', use('--grep <pattern>, or -t')],
  [
    'testpathpattern testpathpatterns runtestsbypath spec dir',
    'Give a path, or a part of a file name, with no flag.',
  ],
  ['testpathignorepatterns exclude', use('--ignore <file, folder or glob>')],
  ['runinband nofileparallelism', use('--jobs 1')],
  [
    '-i',
    "For Jest's --runInBand, use --jobs 1. For Mocha's --invert, set `invert` in .mocharc.json.",
  ],
  ['maxworkers minworkers parallel fileparallelism testconcurrency -p', use('--jobs <n|auto>')],
  ['maxconcurrency sequence.concurrent', use('--concurrency <n>')],
  ['pool testisolation experimentaltestisolation', use('--isolate=<none|modules|process>')],
  ['testtimeout hooktimeout', use('--timeout <ms>')],
  ['notimeout notimeouts', use('--timeout 0')],
  ['retry', use('--retries <n>')],
  ['-b', use('--bail')],
  [
    '-c',
    "For Jest's and Vitest's --config, Gunner finds their files by itself. For Mocha's --color, set FORCE_COLOR=1.",
  ],
  ['updatesnapshot testupdatesnapshots', use('--update, or -u')],
  ['watchall', use('--watch, where the key a runs all tests')],
  ['run', use('`gunner run`, which is the same as `gunner`')],
  ['onlychanged -o', use('--changed')],
  ['changedsince', use('--changed=<ref>')],
  ['lastcommit', use('--changed=HEAD~1')],
  ['findrelatedtests related', use('--changed, which asks git for the files')],
  ['onlyfailures testrerunfailures', use('--failed')],
  ['listtests dryrun', use('--list')],
  ['randomize sequence.shuffle sequence.shuffle.tests', use('--shuffle')],
  ['sequence.shuffle.files', use('--shuffle-files')],
  ['seed sequence.seed', use('--shuffle=<seed>')],
  ['repeats repeateach', use('--repeat <n>')],
  ['reporters testreporter -R', use('--reporter <name>')],
  [
    'outputfile reporteroption reporteroptions testreporterdestination -O',
    use('--reporter <name>=<file>'),
  ],
  ['json', use('--reporter json')],
  ['verbose', use('--reporter pretty, the default')],
  ['silent', 'The shortest report is --reporter dot. It still shows what tests print.'],
  ['ui', "For Vitest's, use --reporter html. For Mocha's, set `ui` in .mocharc.json."],
  ['collectcoverage experimentaltestcoverage coverage.enabled', use('--coverage')],
  [
    'collectcoveragefrom coveragedirectory coveragereporters coveragethreshold',
    'Use --coverage, and the key `coverage` in gunner.config.js.',
  ],
  ['detectopenhandles', use('--fail-on-leaks')],
  ['testshard', use('--shard <i/n>')],
  ['mergereports', use('`gunner merge <logs>`')],
  ['fulltrace', use('--trace')],
  ['setupfiles setupfilesafterenv file', use('--require <module> or --import <module>')],
  [
    'root rootdir project projects selectprojects workspace',
    'Give the folder of the project, with no flag.',
  ],
  ['color colors', 'Set FORCE_COLOR=1.'],
  ['nocolor nocolors -C', 'Set NO_COLOR=1.'],
  ['ci forbidonly', 'Gunner does that where the variable CI is set.'],
  ['nocache clearcache', 'Delete node_modules/.cache/gunner.'],
  [
    'forceexit exit testforceexit test testonly experimentaltestmodulemocks watchfiles watchignore failzero',
    NOT_NEEDED,
  ],
  [
    'env environment testenvironment dom globals testmatch testregex mode',
    key("the runner's own configuration"),
  ],
  [
    'recursive extension invert checkleaks global forbidpending asynconly nodeoption sort slow delay -A -n -S -s',
    key('.mocharc.json'),
  ],
];

const plain = (flag: string): string =>
  flag.startsWith('--') ? flag.replaceAll('-', '').toLowerCase() : flag;

/** What to write for a flag that we do not have, if it is another runner's or one of `ours` in camel case. */
export function adviceOn(flag: string, ours: readonly string[]): string | undefined {
  const name = plain(flag);
  const same = ours.find(known => plain(known) === name);
  if (same) return use(same);
  const known = ADVICE.find(([flags]) => flags.split(' ').includes(name));
  return (
    known?.[1] ?? (name.startsWith('coverage.') ? adviceOn('--coverageDirectory', []) : undefined)
  );
}
