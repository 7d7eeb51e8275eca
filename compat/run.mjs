// Runs real suites on their own runner and on Gunner, and compares every test's verdict.
import { createHash, randomInt } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { checkout, prepare, readCorpus, UsageError } from './corpus.mjs';
import { gunner, gunnerCommand, modesOf, originals } from './runners.mjs';
import { loopbackOnly } from './shell.mjs';
import { caughtIn, collect, countsOf, differences } from './verdicts.mjs';

const USAGE = `Usage: npm run compat -- [suite or runner...] [options]

  --corpus <folder>    The corpus. By default ../shared/corpus, beside the checkout
  --prepared <folder>  Where the suites are, or are to be, installed. By default a temporary folder
  --mode <name>        default, isolate, jobs or shuffle. May be repeated. By default all
  --seed <n>           The seed of the shuffled order. By default a random one
  --keep               Keep the originals' results beside the suites, and use those kept before
  --quick              A small suite for each runner, in the default and the shuffled order`;

const OPTIONS = {
  corpus: { type: 'string', default: join(checkout, '../shared/corpus') },
  prepared: { type: 'string', default: join(tmpdir(), 'gunner-compat') },
  mode: { type: 'string', multiple: true },
  seed: { type: 'string', default: String(randomInt(1_000_000)) },
  keep: { type: 'boolean' },
  quick: { type: 'boolean' },
  help: { type: 'boolean' },
};

const QUICK = {
  suites: ['kareem', 'pg-protocol', 'avvio', 'comment-parser', 'tldraw-utils'],
  modes: ['default', 'shuffle'],
};
const CAUGHT = 'fails on purpose, since one of its expectations has no matcher';
const SHOWN_DIFFERENCES = 15;
const TRIES_OF_THE_ORIGINAL = 3;

function checkNames(kind, names, known) {
  const unknown = names.find(name => !known.includes(name));
  if (unknown) throw new UsageError(`No ${kind} "${unknown}". There are: ${known.join(', ')}.`);
}

function chooseSuites(all, names) {
  const known = new Set([...all.map(suite => suite.name), ...all.map(suite => suite.runner)]);
  checkNames('suite or runner', names, [...known]);
  if (names.length === 0) return all;
  return all.filter(({ name, runner }) => names.includes(name) || names.includes(runner));
}

function printRow(suite, label, { tests, seconds }, note) {
  const { pass, fail, skip } = countsOf(tests ?? []);
  const counts = `${pass} passed, ${fail} failed, ${skip} skipped`;
  const time = `${seconds.toFixed(1)} s`;
  console.log(
    `${suite.name.padEnd(22)}${label.padEnd(11)}${counts.padEnd(36)}${time.padStart(8)}  ${note}`,
  );
}

/** Some suites are flaky on their own runner, so a run with failures that the corpus lacks is repeated. */
function runOriginal(suite, cwd, stem) {
  for (let tries = 1; ; tries++) {
    const run = collect(originals[suite.runner], suite.original, cwd, stem);
    if (!run.tests?.length)
      throw new Error(`${suite.runner} ran no tests in ${cwd}. See ${run.log}.`);
    const isFlaky = countsOf(run.tests).fail > suite.expected.fail;
    if (!isFlaky || tries === TRIES_OF_THE_ORIGINAL) return run;
  }
}

function originalOf(suite, cwd, stem, keep) {
  const digest = createHash('sha256').update(JSON.stringify(suite)).digest('hex').slice(0, 12);
  const folder = join(cwd, '../.originals');
  const file = join(folder, `${suite.name}-${process.version}-${digest}.json`);
  const isKept = keep && existsSync(file);
  const run = isKept ? JSON.parse(readFileSync(file, 'utf8')) : runOriginal(suite, cwd, stem);
  const counts = countsOf(run.tests);
  if (keep && !isKept && counts.fail <= suite.expected.fail) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(file, JSON.stringify(run));
  }
  const isExpected = isDeepStrictEqual(counts, suite.expected);
  const notes = [
    isKept && 'kept',
    !isExpected && `the corpus has ${JSON.stringify(suite.expected)}`,
  ];
  printRow(suite, suite.runner, run, notes.filter(Boolean).join('; '));
  return run;
}

/** Gives the names of the modes that differ. */
function compareSuite(suite, modes, values, scratch) {
  const cwd = realpathSync(prepare(suite, resolve(values.corpus), resolve(values.prepared)));
  const original = originalOf(suite, cwd, join(scratch, `${suite.name}-original`), values.keep);
  const differing = [];
  for (const [mode, { flags }] of modes) {
    const stem = join(scratch, `${suite.name}-${mode}`);
    const ours = collect(gunner, `${suite.gunner} ${flags}`, cwd, stem);
    const lines = differences(original, ours);
    printRow(suite, mode, ours, lines.length === 0 ? 'same' : `DIFFERENT: see ${ours.log}`);
    for (const { name } of caughtIn(ours)) console.log(`    ${name}: ${CAUGHT}`);
    for (const line of lines.slice(0, SHOWN_DIFFERENCES)) console.log(`    ${line}`);
    if (lines.length > SHOWN_DIFFERENCES)
      console.log(`    and ${lines.length - SHOWN_DIFFERENCES} more`);
    if (lines.length > 0) differing.push(`${suite.name} (${mode})`);
  }
  return differing;
}

function main() {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(USAGE);
  const names = values.quick && positionals.length === 0 ? QUICK.suites : positionals;
  const suites = chooseSuites(readCorpus(resolve(values.corpus)), names);
  if (!/^\d+$/.test(values.seed)) throw new UsageError('--seed takes a whole number.');
  const modes = modesOf(values.seed);
  const modeNames = values.mode ?? (values.quick ? QUICK.modes : Object.keys(modes));
  checkNames('mode', modeNames, Object.keys(modes));
  if (!existsSync(gunnerCommand)) throw new UsageError('Gunner is not built. Run `npm run build`.');

  const network = loopbackOnly.length > 0 ? 'loopback only' : 'with the network: `unshare` failed';
  console.log(`Node ${process.version}, seed ${values.seed}, ${network}.`);
  const scratch = mkdtempSync(join(tmpdir(), 'gunner-compat-logs-'));
  const differing = [];
  let runs = 0;
  for (const suite of suites) {
    const own = Object.entries(modes).filter(
      ([name, { runners }]) => modeNames.includes(name) && runners.includes(suite.runner),
    );
    runs += own.length;
    if (own.length > 0) differing.push(...compareSuite(suite, own, values, scratch));
  }
  if (differing.length > 0) {
    console.log(`\n${differing.length} of ${runs} runs differ: ${differing.join(', ')}.`);
    process.exitCode = 1;
    return;
  }
  rmSync(scratch, { recursive: true });
  if (runs === 0) throw new UsageError('None of these modes applies to these suites.');
  console.log(`\nAll ${runs} runs gave the original's verdicts, apart from any test named above.`);
}

try {
  main();
} catch (error) {
  if (!(error instanceof UsageError || error.code?.startsWith('ERR_PARSE_ARGS'))) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
