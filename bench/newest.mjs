// Times one Vitest suite beside the fastest ways to run it with each file isolated.
import { prepare } from '../compat/corpus.mjs';
import { quote } from '../compat/shell.mjs';
import { seconds, table } from './figures.mjs';
import { installNewest } from './install.mjs';
import { gunnerOf, ORIGINALS } from './real-suites.mjs';
import { bun } from './runners.mjs';
import { sample } from './time-suite.mjs';

export async function benchNewest(suite, { corpus, prepared, rounds = 3 }) {
  const { cwd, bin, node, vitest } = installNewest(suite, prepare(suite, corpus, prepared));
  const entries = [
    { ...gunnerOf(suite), name: 'Gunner', bin },
    {
      name: `Vitest ${vitest}, \`--pool=vmThreads\``,
      line: 'node_modules/.bin/vitest run --pool=vmThreads --maxWorkers=2',
      passed: ORIGINALS.vitest.passed,
      bin,
    },
    {
      name: '`bun test --isolate`',
      line: `${quote(bun())} test --isolate --conditions=@zod/source ./src`,
      passed: /(\d+) pass\n/,
      mayDiffer: true,
    },
  ];
  // One of zod's tests has no body. Vitest 3 passes it, and later ones list it as to do.
  const expected = { pass: suite.expected.pass - 1 };
  const figures = await sample(entries, { ...suite, expected }, cwd, rounds);
  const rows = figures.map(({ warm, cold, memory, passed }, index) => [
    entries[index].name,
    seconds(warm),
    index ? (figures[0].warm / warm).toFixed(2) : '',
    seconds(cold),
    memory.toFixed(0),
    passed,
  ]);
  const heading = ['', 'warm, s', 'Gunner ÷ this', 'cold, s', 'MB', 'passed'];
  console.log(`\n${suite.name} on Node ${node}\n\n${table(heading, rows)}`);
}
