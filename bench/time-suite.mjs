// Times commands on a real suite: cold, warm, and with the memory of all their processes.
import { spawn } from 'node:child_process';
import { rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { loopbackOnly } from '../compat/shell.mjs';
import { median } from './figures.mjs';
import { env } from './measure.mjs';
import { memoryOfTree } from './process-tree.mjs';

/** Suites are flaky on their own runners too, so a run with other verdicts is repeated. */
const TRIES = 3;

/** Where the runners and their compilers keep what they can use again. */
function dropCaches(cwd) {
  for (const name of ['.cache', '.vite', '.vitest', '.tmp'])
    rmSync(join(cwd, 'node_modules', name), { recursive: true, force: true });
}

async function runOnce({ line, bin }, cwd, watchMemory) {
  const [command, ...args] = [...loopbackOnly, 'sh', '-c', `mkdir -p "$TMPDIR"; exec ${line}`];
  const started = performance.now();
  const child = spawn(command, args, {
    cwd,
    env: {
      ...env,
      PATH: bin ? `${bin}${delimiter}${env.PATH}` : env.PATH,
      CI: 'true',
      NO_COLOR: '1',
      TMPDIR: join(cwd, 'node_modules/.tmp'),
    },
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
    const { failures = 0, mayDiffer } = entry;
    const isSame = result.code === Math.sign(failures) && passed + failures === suite.expected.pass;
    if (isSame || (mayDiffer && passed > 0)) return { ...result, passed };
    if (tries === TRIES) {
      throw new Error(
        `${entry.line} exited with ${result.code} and passed ${passed} of ${suite.expected.pass} tests:\n${result.output.slice(-1000)}`,
      );
    }
  }
}

/**
 * Times each entry on a suite, in turn. An entry has its shell `line`, a pattern for the number of tests
 * that `passed`, and may have a `bin` folder for its Node, a number of `failures`, or `mayDiffer`.
 */
export async function sample(entries, suite, cwd, rounds) {
  const samples = entries.map(entry => ({
    entry,
    cold: [],
    warm: [],
  }));
  for (let round = 0; round < rounds; round++) {
    for (const { entry, cold, warm } of samples) {
      cold.push((await run(entry, suite, cwd, { isCold: true })).time);
      warm.push((await run(entry, suite, cwd)).time);
    }
  }
  const figures = [];
  for (const { entry, cold, warm } of samples) {
    // Reading the memory takes time from the suite, so that has a run of its own.
    const { memory, passed } = await run(entry, suite, cwd, { watchMemory: true });
    figures.push({ cold: median(cold), warm: median(warm), memory, passed });
  }
  return figures;
}
