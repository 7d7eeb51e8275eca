// Times real suites on Gunner and on their own runners.
import { realpathSync } from 'node:fs';
import { prepare } from '../compat/corpus.mjs';
import { quote } from '../compat/shell.mjs';
import { geometricMean, seconds, table } from './figures.mjs';
import { binOf } from './install.mjs';
import { sample } from './time-suite.mjs';

/** Suites that wait for timers most of the time. They are shown, and left out of the means. */
const SLEEPING = ['fastify-rate-limit', 'query-core-4'];

/** Tests with an `expect` that checks nothing. Their own runner passes them, and Gunner fails them. */
const CAUGHT = { zod: 4 };

/** For each runner: the flags that give it two cores, and where its report says how many passed. */
export const ORIGINALS = {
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

export const gunnerOf = suite => ({
  line: `${quote(binOf('gunner'))} ${suite.gunner}`,
  passed: /^(?:Passed|Failed): ([\d,]+) passed/m,
  failures: CAUGHT[suite.name],
});

function rowOf(suite, [ours, theirs]) {
  const pair = key => [
    seconds(ours[key]),
    seconds(theirs[key]),
    (ours[key] / theirs[key]).toFixed(2),
  ];
  const memory = `${ours.memory.toFixed(0)} / ${theirs.memory.toFixed(0)}`;
  return [suite.name, suite.runner, suite.expected.pass, ...pair('warm'), ...pair('cold'), memory];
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
];

export async function benchSuites(suites, { corpus, prepared, rounds = 3 }) {
  const ratios = new Map();
  console.log(`\n${table(HEADING, [])}`);
  for (const suite of suites) {
    const figures = await sample(
      [gunnerOf(suite), originalOf(suite)],
      suite,
      realpathSync(prepare(suite, corpus, prepared)),
      rounds,
    );
    console.log(`| ${rowOf(suite, figures).join(' | ')} |`);
    if (SLEEPING.includes(suite.name)) continue;
    // zod is several times the size of the other Vitest suites, so it stands alone.
    const group = suite.name === 'zod' ? 'zod' : suite.runner;
    ratios.set(group, [...(ratios.get(group) ?? []), figures[0].warm / figures[1].warm]);
  }
  const means = [...ratios].map(([runner, all]) => [
    runner,
    all.length,
    geometricMean(all).toFixed(2),
  ]);
  console.log(`\n${table(['runner', 'suites', 'geometric mean of the warm ratios'], means)}`);
}
