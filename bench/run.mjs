// Usage: npm run bench -- [workload...] [--rounds=N] [--targets-only] [--no-install]
import { existsSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { folder, install, manifestOf } from './install.mjs';
import { layOut, measure } from './measure.mjs';
import { workloads } from './workloads.mjs';

/** An entry sits out the later rounds once it has had three and taken this long, in ms. */
const BUDGET = 15_000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '21' },
    'targets-only': { type: 'boolean' },
    'no-install': { type: 'boolean' },
  },
});
const unknown = positionals.find(key => !Object.hasOwn(workloads, key));
if (unknown)
  throw new Error(`No workload "${unknown}". There are: ${Object.keys(workloads).join(', ')}.`);
if (!existsSync('/usr/bin/time'))
  throw new Error('Peak memory is read from GNU time. Install it as /usr/bin/time.');

const median = numbers => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

async function sample(key, entries) {
  const samples = entries.map((entry, index) => ({
    entry,
    cwd: join(folder, 'work', `${key}-${index}`),
    runs: [],
  }));
  for (const { entry, cwd } of samples) {
    layOut(cwd, entry);
    await measure(cwd, entry);
  }
  // In turn, so that a slow spell of the machine falls on all alike.
  for (let round = 0; round < Number(values.rounds); round++) {
    for (const { entry, cwd, runs } of samples) {
      const spent = runs.reduce((sum, { time }) => sum + time, 0);
      if (round < 3 || spent < BUDGET) runs.push(await measure(cwd, entry));
    }
  }
  return samples.map(({ entry, runs }) => ({
    name: entry.name,
    runs: runs.length,
    time: median(runs.map(({ time }) => time)),
    memory: median(runs.map(({ memory }) => memory)),
  }));
}

function table(results, targets) {
  const rows = results.map(({ name, runs, time, memory }, index) => {
    const ratio = results[0].time / time;
    const target =
      targets[name] && `${targets[name]}, ${ratio <= targets[name] ? 'met' : 'missed'}`;
    return [
      name,
      time.toFixed(0),
      memory.toFixed(0),
      index ? ratio.toPrecision(2) : '',
      target ?? '',
      runs,
    ];
  });
  const heading = ['', 'ms', 'MB', 'first ÷ this', 'target', 'runs'];
  return [heading, heading.map(() => '---'), ...rows]
    .map(row => `| ${row.join(' | ')} |`)
    .join('\n');
}

if (!values['no-install']) install();
const versions = ['uvu', 'tape', 'japa', 'mocha', 'jest', 'vitest', 'bun'].map(
  name => `${name} ${manifestOf(name).version}`,
);
console.log(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}; ${versions.join(', ')}`,
);

for (const key of positionals.length > 0 ? positionals : Object.keys(workloads)) {
  const { title, entries, targets } = workloads[key]();
  const wanted = ({ name }, index) =>
    !values['targets-only'] || index === 0 || (targets ? name in targets : index === 1);
  console.log(`\n${title}\n\n${table(await sample(key, entries.filter(wanted)), targets ?? {})}`);
}
