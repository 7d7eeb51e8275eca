import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runProgram } from './side-by-side.mjs';

const NEXT = "test('next', t => { t.pass('went on'); t.end(); });";

/** Each fails with this line, and the test after it still runs. */
const SURVIVED = {
  'an exception': [`test('a', () => { throw new Error('boom'); });`, /not ok 1 Error: boom/],
  'an exception in a todo test': [`test({ todo: true }, () => { throw 1; });`, /not ok 1 1\n/],
  'an exception in a subtest': [
    `test('a', t => { t.test('b', () => { throw null; }); t.end(); });`,
    /not ok 1 null/,
  ],
  'an exception in a timer': [
    `test('a', () => void setTimeout(() => { throw new Error('boom'); }));`,
    /not ok 1 Error: boom/,
  ],
  'an exception in a test that only expects a rejection': [
    `test('a', () => { process.on('unhandledRejection', log); setTimeout(() => { throw 1; }); });`,
    /not ok 1 1\n/,
  ],
  'a rejection after the end': [
    `test('a', t => { Promise.reject(new Error('boom')); t.end(); });`,
    /not ok \d .*"a".*boom/,
  ],
  'a teardown that rejects': [
    `test('a', t => { t.teardown(() => Promise.reject(new Error('boom'))); t.end(); });`,
    /not ok 1 Error: boom/,
  ],
  'an exception in onFinish': [
    `test.onFinish(() => { throw new Error('boom'); });`,
    /not ok 2 .*boom/,
  ],
  'a subtest that is overtaken and never ends': [
    `test('a', t => { t.test('lost', () => {}); setTimeout(t.end, 5); });`,
    /not ok 2 test exited without ending: lost/,
  ],
  'an async parent that never gets to its end': [
    `test('a', async t => { t.test('b', b => b.end()); await new Promise(() => {}); });`,
    /not ok 2 test exited without ending: a/,
  ],
  'a subtest that is added after the others have ended': [
    `test('a', t => { t.test('b', b => b.end()); setTimeout(() => t.test('c', c => c.fail('ran')), 5); });`,
    /not ok 2 ran/,
  ],
  'a subtest that is added after the plan was met': [
    `test('a', t => { t.plan(1); t.pass(); setTimeout(() => t.test('c', c => c.fail('ran')), 5); });`,
    /not ok 3 ran/,
  ],
  'a plan that a subtest sets after its end': [
    `test('a', t => t.test('b', b => { b.end(); b.plan(1); }));`,
    /not ok 2 plan != count/,
  ],
  'a value whose getter throws': [
    `test('a', t => { t.equal({ get x() { throw new Error('no'); } }, 1); t.end(); });`,
    /actual: \|-\n +\[a value that cannot be printed/,
  ],
  'a reset exit code': [
    `test('a'); process.on('exit', () => { process.exitCode = 0; });`,
    /not ok 1/,
  ],
  'wait without run': ['test.wait();', /not ok 1 Waiting for test\.run\(\)/],
};

for (const [name, [source, line]] of Object.entries(SURVIVED)) {
  test(`${name} fails the run, which goes on`, async () => {
    const { code, stdout } = await runProgram(source + NEXT);
    assert.match(stdout, line);
    assert.match(stdout, /^ok \d went on\n[\s\S]*^# fail {2}\d/m);
    assert.equal(code, 1);
  });
}

test('only fails where CI is set', async () => {
  const { code, stdout } = await runProgram(`test.only('a', t => t.end());`, {
    env: { CI: 'true' },
  });
  assert.match(stdout, /not ok 1 "only" leaves other tests out/);
  assert.equal(code, 1);
});

test('a harness whose test never ends or never runs fails the process', async () => {
  const harness = `const harness = test.createHarness(); harness('a', () => {});`;
  const [unrun, unended] = await Promise.all([
    runProgram(harness),
    runProgram(`${harness} harness.createStream();`),
  ]);
  assert.match(unrun.stderr, /"a" .* never ran/);
  assert.match(unended.stderr, /"a" .* never ended/);
  assert.deepEqual([unrun.code, unended.code], [1, 1]);
});

test('a test that is added after the others have finished is run', async () => {
  const { code, stdout } = await runProgram(
    `test(t => t.end()); setTimeout(() => { ${NEXT} }, 5);`,
  );
  assert.match(stdout, /^ok 1 went on/m);
  assert.equal(code, 0);
});

test('an exit with a code keeps the code, and the summary is printed', async () => {
  const { code, stdout } = await runProgram(`test('a', () => process.exit(3));`);
  assert.match(stdout, /^not ok 1 test exited without ending: a\n[\s\S]*^1\.\.1/m);
  assert.equal(code, 3);
});

test('a signal runs the teardowns and ends the output', {
  skip: process.platform === 'win32',
}, async () => {
  const { code, stdout } = await runProgram(`
    test('a', t => {
      const timer = setInterval(() => {}, 1000);
      t.teardown(() => { clearInterval(timer); log('torn down'); });
      t.test('b', () => void process.kill(process.pid, 'SIGINT'));
      t.test('c', c => c.end());
    });`);
  assert.equal(stdout.match(/^not ok .*cancelled by SIGINT/gm).length, 1);
  assert.match(stdout, /^# c\n# not run: .*\ntorn down\n\n1\.\.1/m);
  assert.equal(code, 130);
});

test('stubbed globals reach neither the run nor its output', async () => {
  const { code, stdout } = await runProgram(`
    test('a', t => {
      process.stdout.write = process.nextTick = globalThis.setImmediate = console.log = () => {};
      t.test('b', async b => b.pass());
    }); ${NEXT}`);
  assert.match(stdout, /^ok 2 went on\n\n1\.\.2/m);
  assert.equal(code, 0);
});

test('tens of thousands of tests and subtests do not overflow the stack', async () => {
  const { code, stdout } = await runProgram(`
    const add = t => { t.pass(); t.end(); };
    for (let i = 0; i < 5000; i++) test(t => { t.test(add); t.end(); });
    test(t => { for (let i = 0; i < 15000; i++) t.test(add); t.end(); });`);
  assert.match(stdout, /^# pass {2}20000$/m);
  assert.equal(code, 0);
});
