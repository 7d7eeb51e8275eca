import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { isAlive, outcomes, passing, project, suite, until } from './project.mjs';

const SPIN = `require('fs').writeFileSync('pid', String(process.pid)); for (;;);`;
const faults = [
  ['is killed', `process.kill(process.pid, 'SIGKILL')`, /killed by SIGKILL/],
  ['leaves by a back door', 'process.reallyExit(0)', /process\.exit\(0\)/],
  [
    'runs out of memory',
    'for (const all = []; ; ) all.push(new Array(1e5).fill(0.5))',
    /ran out of memory/,
  ],
  ['spins', SPIN, /timed out after 50 ms/, 50],
];

describe('workers', { concurrency: 3 }, () => {
  for (const [name, code, cause, timeout = 0] of faults) {
    test(`one that ${name} fails its test, and the rest is accounted for`, async t => {
      const report = await project(t, {
        'a.test.js': suite(`gunner.test('first', () => {})
          .group('inner', group => group.test('subject', () => { ${code} }, { timeout: ${timeout} }).test('beside', () => {}))
          .group('later', group => group.test('below', () => {})).run();
          new Gunner().test('started', () => {}).run(); new Gunner().test('unstarted', () => {});`),
        'b.test.js': passing('other'),
        'c.test.js': passing('third'),
      }).report(['--jobs', '2'], { NODE_OPTIONS: '--max-old-space-size=64' });
      const expected = [
        'below: skip',
        'beside: skip',
        'first: pass',
        'other: pass',
        'started: skip',
        'subject: fail',
        'third: pass',
        'unstarted: skip',
      ];
      assert.deepEqual([report.code, outcomes(report).sort(), report.errors], [1, expected, []]);
      assert.match(report.tests.find(({ status }) => status === 'fail').errors[0].message, cause);
    });
  }

  test('one that dies while loading fails the run by the file’s name', async t => {
    const report = await project(t, {
      'a.test.js': `process.kill(process.pid, 'SIGKILL')`,
      'b.test.js': passing(),
    }).report(['--isolate']);
    assert.deepEqual([report.code, outcomes(report)], [1, ['passes: pass']]);
    assert.match(report.errors[0].message, /a\.test\.js was killed/);
  });

  test('none outlives a command that is killed, even in an endless loop', async t => {
    const folder = project(t, {
      'a.test.js': suite(`gunner.test('a', () => { ${SPIN} }, { timeout: 0 });`),
    });
    const running = folder.gunner(['--isolate']);
    await until(() => folder.exists('pid') && folder.read('pid') !== '');
    const pid = Number(folder.read('pid'));
    assert.equal(isAlive(pid), true);
    running.child.kill('SIGKILL');
    await until(() => !isAlive(pid));
  });

  test('a signal ends one that spins where no time limit holds', async t => {
    const folder = project(t, { 'a.test.js': SPIN });
    const running = folder.gunner(['--isolate']);
    await until(() => folder.exists('pid'));
    running.child.kill('SIGINT');
    assert.equal((await running).code, 130);
  });

  test('one that spins after its last test is killed', async t => {
    const late = suite(`gunner.test('a', () => { setTimeout(() => { ${SPIN} }, 50); });`);
    const { errors } = await project(t, { 'a.test.js': late }).report(['--isolate']);
    assert.match(errors[0].message, /never yields/);
  });

  test('--bail reaches a worker in the middle of its file', async t => {
    const report = await project(t, {
      'a.test.js': suite(
        `gunner.test('fails', async () => { while (!require('fs').existsSync('started')) await sleep(10); throw 1; }, { timeout: 0 });`,
      ),
      'b.test.js': suite(
        `for (let i = 0; i < 600; i++) gunner.test('n' + i, () => { require('fs').writeFileSync('started', ''); return sleep(100); });`,
      ),
      'c.test.js': passing('never'),
    }).report(['--jobs', '2', '--bail']);
    assert.deepEqual([report.counts.fail, report.tests.length], [1, 601]);
    assert.notEqual(report.counts.skip, 0);
    assert.match(report.stderr, /did not run: c\.test\.js/);
  });

  test('one that gets SIGTERM takes no further file with it', async t => {
    const report = await project(t, {
      'a.test.js': suite(
        `gunner.test('subject', () => { process.kill(process.pid); return sleep(3000); });`,
      ),
      'b.test.js': suite(`gunner.test('slow', () => sleep(1500));`),
      'c.test.js': passing('third'),
    }).report(['--jobs', '2']);
    assert.deepEqual(outcomes(report).sort(), ['slow: pass', 'subject: fail', 'third: pass']);
  });

  test('one that has no more files still reports late errors, while another works', async t => {
    const report = await project(t, {
      'a.test.js': suite(
        `gunner.test('leaks', () => { setTimeout(() => { require('fs').writeFileSync('thrown', ''); throw new Error('boom'); }, 1500); });`,
      ),
      'b.test.js': suite(
        `gunner.test('slow', async () => { while (!require('fs').existsSync('thrown')) await sleep(20); });`,
      ),
    }).report(['--jobs', '2']);
    assert.deepEqual(outcomes(report).sort(), ['leaks: pass', 'slow: pass']);
    assert.match(report.errors[0].message, /"leaks" had ended: boom/);
  });

  test('one survives a mock of the whole file system', async t => {
    const report = await project(t, {
      'a.test.js':
        suite(`const binding = process.binding('fs'), { writeBuffer, writeString } = binding;
        const broken = () => { throw Object.assign(new Error('mocked'), { code: 'EBADF' }); };
        gunner.before(Gunner.Start, () => void Object.assign(binding, { writeBuffer: broken, writeString: broken }))
          .before(Gunner.End, () => void Object.assign(binding, { writeBuffer, writeString })).test('mocked', () => {});`),
    }).report(['--isolate']);
    assert.deepEqual([report.code, outcomes(report)], [0, ['mocked: pass']]);
  });

  test('they are reused and numbered, and --isolate gives each file a process', async t => {
    const probe = suite(`gunner.test(process.env.GUNNER_WORKER_ID + ' ' + process.pid, () => {});`);
    const folder = project(
      t,
      Object.fromEntries([...'abcd'].map(name => [`${name}.test.js`, probe])),
    );
    const distinct = ({ tests }, part) =>
      [...new Set(tests.map(({ title }) => title.split(' ')[part]))].sort();
    const [reused, isolated] = [
      await folder.report(['--jobs', '2']),
      await folder.report(['--jobs', '2', '--isolate']),
    ];
    assert.deepEqual([distinct(reused, 0), distinct(reused, 1).length], [['1', '2'], 2]);
    assert.deepEqual([distinct(isolated, 0), distinct(isolated, 1).length], [['1', '2'], 4]);
  });

  test('the slowest files of the last run start first', async t => {
    const names = [...'abcd'];
    const probe = name =>
      suite(
        `gunner.test('${name}', () => require('fs').appendFileSync('worker' + process.env.GUNNER_WORKER_ID, '${name}'));`,
      );
    const records = names.map((name, duration) => ({
      file: `${name}.test.js`,
      duration,
      failed: [],
      broken: false,
    }));
    const folder = project(t, {
      ...Object.fromEntries(names.map(name => [`${name}.test.js`, probe(name)])),
      'node_modules/.cache/gunner/last-run.json': JSON.stringify({ version: 1, files: records }),
    });
    await folder.gunner(['--jobs', '2']);
    assert.deepEqual([folder.read('worker1')[0], folder.read('worker2')[0]], ['d', 'c']);
  });

  test('files’ output does not interleave, and raw writes do not corrupt a report', async t => {
    const chatty = name =>
      suite(`for (let i = 0; i < 5; i++) gunner.test('n' + i, () => { console.log('<${name}>'); return sleep(40); });
      gunner.test('raw', () => { require('fs').writeSync(1, 'raw bytes'); });`);
    const { stderr, ok } = await project(t, {
      'a.test.js': chatty('a'),
      'b.test.js': chatty('b'),
    }).report(['--jobs', '2']);
    assert.equal(ok, true);
    assert.match(stderr.match(/(?<=<)[ab](?=>)/g).join(''), /^(a{5}b{5}|b{5}a{5})$/);
    assert.match(stderr, /raw bytes/);
  });
});
