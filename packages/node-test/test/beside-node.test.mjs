import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { test } from 'node:test';
import { originals } from '../../../compat/runners.mjs';
import { project } from '../../runner/test/project.mjs';
import { randomFile } from './random-suites.mjs';

const first = Number(process.env.SEED ?? 1);
const seeds = Array.from({ length: Number(process.env.SUITES ?? 30) }, (_, index) => first + index);
const isCurrent = Number.parseInt(process.versions.node, 10) >= 24;
const node = process.env.REFERENCE_NODE ?? (isCurrent ? process.execPath : undefined);
const skip = !node && 'It needs Node 24 to compare with. Set REFERENCE_NODE to its path.';

const headOf = seed => `
import { appendFileSync } from 'node:fs';
import { after, afterEach, before, beforeEach, describe, it, suite, test } from 'node:test';
const log = (...words) => appendFileSync(process.env.LOG + ${seed}, words.join(' | ') + '\\n');
`;

const verdictsOf = (tests, file) =>
  Object.fromEntries(
    tests
      .filter(one => one.file.endsWith(file))
      .map(({ titles, status }) => [titles.join(' > '), status]),
  );

test('random suites have the calls and verdicts that node --test gives them', { skip }, async t => {
  const nameOf = seed => `seed-${seed}.test.mjs`;
  const folder = project(
    t,
    Object.fromEntries(seeds.map(seed => [nameOf(seed), headOf(seed) + randomFile(seed)])),
  );
  const command = originals['node:test'].command('exec "$0" --test', 'theirs.json');
  const env = { ...process.env, NODE_TEST_CONTEXT: undefined, LOG: 'theirs-' };
  await new Promise(resolve =>
    execFile('sh', ['-c', command, node], { cwd: folder.cwd, env }, resolve),
  );
  const theirs = JSON.parse(folder.read('theirs.json'));
  const report = await folder.report(['--jobs', '1'], { LOG: 'ours-' });
  const ours = report.tests.map(({ path, title, ...rest }) => ({
    ...rest,
    titles: [...path, title],
  }));
  assert.ok(theirs.length > seeds.length * 2);

  const callsIn = name => (folder.exists(name) ? folder.read(name).split('\n') : []);
  for (const seed of seeds) {
    await t.test(`seed ${seed}`, () =>
      assert.deepEqual(
        { calls: callsIn(`ours-${seed}`), verdicts: verdictsOf(ours, nameOf(seed)) },
        { calls: callsIn(`theirs-${seed}`), verdicts: verdictsOf(theirs, nameOf(seed)) },
      ),
    );
  }
});
