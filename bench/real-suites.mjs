// Times real suites on Gunner and on their own runners.
import { spawn } from 'node:child_process';
import { realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { prepare } from '../compat/corpus.mjs';
import { loopbackOnly, quote } from '../compat/shell.mjs';
import { geometricMean, median, table } from './figures.mjs';
import { binOf } from './install.mjs';
import { env } from './measure.mjs';
import { memoryOfTree } from './process-tree.mjs';

/** A suite gets no more rounds once it has taken this long, in ms. */
const BUDGET = 30_000;
/** Suites are flaky on their own runners too, so a run with other verdicts is repeated. */
const TRIES = 3;
/** Suites that wait for timers most of the time. They are shown, and left out of the means. */
const SLEEPING = ['fastify-rate-limit', 'query-core-4'];

/** Tests with an `expect` that checks nothing. Their own runner passes them, and Gunner fails them. */
const CAUGHT = { zod: 4 };

/** For each runner: the flags that give it two cores, and where its report says how many passed. */
const ORIGINALS = {
  mocha: { passed: /(\d+) passing/ },
  'node:test': { flags: '--test-concurrency=2', passed: /[#ℹ] pass (\d+)/ },
  jest: { flags: '--maxWorkers=2', passed: /Tests: .*?(\d+) passed/ },
  vitest: { flags: '--maxWorkers=2 --minWorkers=1', passed: /Tests .*?(\d+) passed/ },
};

/** Without npx, whose own start would hide the differences. */
function originalOf({ runner, original }) {
  const { flags = '', passed } = ORIGINALS[runner];
  const start = /^(?:npx (?:vitest run|\S+)|node --test)/;
  const line = original.replace(
    start,
    words => `${words.replace('npx ', 'node_modules/.bin/')} ${flags}`,
  );
  return { line, passed };
}

const gunnerOf = suite => ({
  line: `${quote(binOf('gunner'))} ${suite.gunner}`,
  passed: /^(?:Passed|Failed): ([\d,]+) passed/m,
  failures: CAUGHT[suite.name],
});

/** Where the runners and their compilers keep what they can use again. */
function dropCaches(cwd) {
  for (const name of ['.cache', '.vite', '.vitest', '.tmp'])
    rmSync(join(cwd, 'node_modules', name), { recursive: true, force: true });
}

async function runOnce({ line }, cwd, watchMemory) {
  const [command, ...args] = [...loopbackOnly, 'sh', '-c', `mkdir -p "$TMPDIR"; exec ${line}`];
  const started = performance.now();
  const child = spawn(command, args, {
    cwd,
    env: { ...env, CI: 'true', NO_COLOR: '1', TMPDIR: join(cwd, 'node_modules/.tmp') },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  let memory = 0;
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', chunk => (output = (output + chunk).slice(-100_000)));
  const sampler =
    watchMemory && setInterval(() => (memory = Math.max(memory, memoryOfTree(child.pid))), 40);
  const code = await new Promise((resolve, reject) =>
    child.on('close', resolve).on('error', reject),
  );
  clearInterval(sampler);
  return {
    time: performance.now() - started,
    memory,
    code,
    output: stripVTControlCharacters(output),
  };
}

/** Runs a suite until it gives the verdicts that the corpus expects. */
async function run(entry, suite, cwd, { isCold = false, watchMemory = false } = {}) {
  for (let tries = 1; ; tries++) {
    if (isCold) dropCaches(cwd);
    const result = await runOnce(entry, cwd, watchMemory);
    const passed = Number(entry.passed.exec(result.output)?.[1].replaceAll(',', ''));
    const { failures = 0 } = entry;
    if (result.code === Math.sign(failures) && passed + failures === suite.expected.pass)
      return result;
    if (tries === TRIES) {
      throw new Error(
        `${entry.line} exited with ${result.code} and passed ${passed} of ${suite.expected.pass} tests:\n${result.output.slice(-1000)}`,
      );
    }
  }
}

async function sample(suite, cwd, rounds) {
  const samples = [gunnerOf(suite), originalOf(suite)].map(entry => ({
    entry,
    cold: [],
    warm: [],
  }));
  const started = performance.now();
  for (let round = 0; round < rounds && performance.now() - started < BUDGET; round++) {
    for (const { entry, cold, warm } of samples) {
      cold.push((await run(entry, suite, cwd, { isCold: true })).time);
      warm.push((await run(entry, suite, cwd)).time);
    }
  }
  const figures = [];
  for (const { entry, cold, warm } of samples) {
    // Reading the memory takes time from the suite, so that has a run of its own.
    const { memory } = await run(entry, suite, cwd, { watchMemory: true });
    figures.push({ cold: median(cold), warm: median(warm), memory, rounds: warm.length });
  }
  return figures;
}

function rowOf(suite, [ours, theirs]) {
  const pair = key => [
    (ours[key] / 1000).toFixed(2),
    (theirs[key] / 1000).toFixed(2),
    (ours[key] / theirs[key]).toFixed(2),
  ];
  const memory = `${ours.memory.toFixed(0)} / ${theirs.memory.toFixed(0)}`;
  return [
    suite.name,
    suite.runner,
    suite.expected.pass,
    ...pair('warm'),
    ...pair('cold'),
    memory,
    ours.rounds,
  ];
}

const HEADING = [
  'suite',
  'runner',
  'tests',
  'warm, s',
  'original',
  'ratio',
  'cold, s',
  'original',
  'ratio',
  'MB',
  'rounds',
];

export async function benchSuites(suites, { corpus, prepared, rounds = 5 }) {
  const ratios = new Map();
  console.log(`\n${table(HEADING, [])}`);
  for (const suite of suites) {
    const figures = await sample(suite, realpathSync(prepare(suite, corpus, prepared)), rounds);
    console.log(`| ${rowOf(suite, figures).join(' | ')} |`);
    if (SLEEPING.includes(suite.name)) continue;
    ratios.set(suite.runner, [
      ...(ratios.get(suite.runner) ?? []),
      figures[0].warm / figures[1].warm,
    ]);
  }
  const means = [...ratios].map(([runner, all]) => [
    runner,
    all.length,
    geometricMean(all).toFixed(2),
  ]);
  console.log(`\n${table(['runner', 'suites', 'geometric mean of the warm ratios'], means)}`);
}
