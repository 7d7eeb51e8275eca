import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { project } from '../../runner/test/project.mjs';
import { randomFiles } from './random-suites.mjs';

const first = Number(process.env.SEED ?? 1);
const seeds = Array.from({ length: Number(process.env.SUITES ?? 25) }, (_, index) => first + index);
const mocha = process.env.REFERENCE_MOCHA ?? createRequire(import.meta.url).resolve('mocha');

const LOG = `
const logs = {};
module.exports = seed => ({
  log(...words) {
    (logs[seed] ??= []).push(words[0]);
    require('fs').appendFileSync(process.env.LOG + seed, words.join(' | ') + '\\n');
  },
  calls: name => logs[seed].filter(logged => logged === name).length,
});`;

const REFERENCE = `
(async () => {
  const { default: Mocha } = await import(require('url').pathToFileURL(${JSON.stringify(mocha)}));
  const all = {};
  process.setMaxListeners(0);
  for (const seed of ${JSON.stringify(seeds)}) {
    const result = (all[seed] = { verdicts: {}, failedHooks: 0 });
    const mocha = new Mocha({ timeout: 50000, reporter: function () {} });
    for (const name of 'ab') mocha.addFile('packages/' + seed + '/test/' + name + '.js');
    await new Promise(resolve => mocha.run(resolve)
      .on('pass', test => (result.verdicts[test.title] = 'pass'))
      .on('fail', test => test.type === 'hook' ? result.failedHooks++ : (result.verdicts[test.title] = 'fail'))
      .on('pending', test => (result.verdicts[test.title] ??= 'skip')));
  }
  console.log(JSON.stringify(all));
})();`;

test('random suites have the calls and verdicts that Mocha gives them', async t => {
  const files = {
    'package.json': '{ "workspaces": ["packages/*"] }',
    'log.js': LOG,
    'reference.js': REFERENCE,
  };
  for (const seed of seeds) {
    const head = `const { log, calls } = require('../../../log.js')(${seed});\n`;
    const [a, b] = randomFiles(seed);
    files[`packages/${seed}/package.json`] = '{ "mocha": { "timeout": 50000 } }';
    files[`packages/${seed}/test/a.js`] = head + a;
    files[`packages/${seed}/test/b.js`] = head + b;
  }
  const folder = project(t, files);
  const reference = await folder.node(['reference.js'], { LOG: folder.path('theirs-') });
  assert.equal(reference.stderr, '');
  const ours = await folder.report(['--jobs', '1'], { LOG: folder.path('ours-') });
  const expected = JSON.parse(reference.stdout);
  const callsIn = name => (folder.exists(name) ? folder.read(name).split('\n') : []);
  assert.ok(seeds.flatMap(seed => callsIn(`theirs-${seed}`)).length > seeds.length * 5);

  for (const seed of seeds) {
    const isOwn = ({ file }) => file?.startsWith(`packages/${seed}/`);
    const { verdicts, failedHooks } = expected[seed];
    // Mocha says nothing of the tests that a failed or skipping hook keeps from running, or from a retry.
    const reported = ours.tests
      .filter(isOwn)
      .filter(
        ({ title, status }) =>
          title in verdicts || (status !== 'skip' && !(status === 'fail' && failedHooks > 0)),
      );
    await t.test(`seed ${seed}`, () =>
      assert.deepEqual(
        {
          calls: callsIn(`ours-${seed}`),
          verdicts: Object.fromEntries(reported.map(({ title, status }) => [title, status])),
          failedHooks: ours.errors.filter(isOwn).length,
        },
        { calls: callsIn(`theirs-${seed}`), verdicts, failedHooks },
      ),
    );
  }
});
