// Times made-up workloads of empty tests. They show the runner's own cost, and guard it from growing.
import { join } from 'node:path';
import { median, table } from './figures.mjs';
import { earlierFolder, folder } from './install.mjs';
import { layOut, measure } from './measure.mjs';
import { workloads } from './workloads.mjs';

/** An entry sits out the later rounds once it has had three and taken this long, in ms. */
const BUDGET = 5000;

/** Workloads that an earlier Gunner may not be able to run. */
const NOT_EARLIER = ['modules'];

function asEarlier(entry) {
  const own = join(folder, 'node_modules/gunner');
  const command = entry.command.map(word =>
    word.replace(own, join(earlierFolder, 'node_modules/gunner')),
  );
  return { ...entry, name: 'the earlier Gunner', command, home: earlierFolder };
}

async function sample(key, entries, rounds) {
  const samples = entries.map((entry, index) => ({
    entry,
    cwd: join(entry.home ?? folder, 'work', `${key}-${index}`),
    runs: [],
  }));
  for (const { entry, cwd } of samples) {
    layOut(cwd, entry);
    await measure(cwd, entry);
  }
  // In turn, so that a slow spell of the machine falls on all alike.
  for (let round = 0; round < rounds; round++) {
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

/** With `against`, Gunner is timed beside its earlier self and not beside its peers. */
export async function benchWorkload(key, { rounds = 21, against }) {
  const { title, entries } = workloads[key]();
  const isGuard = against && !NOT_EARLIER.includes(key);
  const results = await sample(
    key,
    isGuard ? [entries[0], asEarlier(entries[0])] : entries,
    rounds,
  );
  const rows = results.map(({ name, runs, time, memory }, index) => [
    name,
    time.toFixed(0),
    memory.toFixed(0),
    index ? (results[0].time / time).toPrecision(3) : '',
    runs,
  ]);
  console.log(`\n${title}\n\n${table(['', 'ms', 'MB', 'first ÷ this', 'runs'], rows)}`);
}
