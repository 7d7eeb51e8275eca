import assert from 'node:assert/strict';
import { test } from 'node:test';
import { onOurs, suite } from './project.mjs';

const packages = ['@gunner/reporter-json', '@gunner/core'];
const reporter = `reporter: require('@gunner/reporter-json').ndjson()`;

function outcomes({ stdout }) {
  const events = stdout
    .trim()
    .split('\n')
    .map(line => JSON.parse(line));
  return events.filter(event => /^test:(pass|fail|skip|todo)$/.test(event.type));
}

test('the default report shows failures without frames of the runner, and expected failures', async () => {
  const { stdout, code } = await onOurs(`
    const test = require('japa');
    test.group('sums', () => { test('adds', assert => assert.equal(1 + 1, 3)) });
    test.failing('known bug', () => { throw new Error('not rounded yet') });
    test('plans', async assert => assert.plan(1));`);
  assert.equal(code, 1);
  for (const text of [
    'sums',
    'expected 2 to equal 3',
    'main.js:3',
    'not rounded yet',
    'main.js:5',
  ]) {
    assert.ok(stdout.includes(text), `${text} in ${stdout}`);
  }
  assert.doesNotMatch(stdout, /gunner\.\w+\.cjs|node:internal/);
});

test('tests that a failed hook keeps from running are skipped with the cause', async () => {
  const run = await onOurs(
    suite(
      `for (const hook of ['before', 'beforeEach']) test.group(hook, group => {
        group[hook](() => { throw new Error('no database') });
        test('a', () => {});
        test('b', () => {});
      });`,
      reporter,
    ),
    { packages },
  );
  const events = outcomes(run);
  assert.deepEqual(
    events.map(event => event.type),
    ['test:skip', 'test:skip', 'test:fail', 'test:skip'],
  );
  for (const { reason, errors } of events) assert.match(reason ?? errors[0].message, /no database/);
  assert.equal(run.verdicts.length, 4, 'reporterFn is served beside reporter');
});

const spec = `const test = require('japa');
  test('top', () => {});
  test.group('g', () => { test('inner', () => {}) });`;

for (const [how, main] of [
  ['files', suite('', `${reporter}, files: '?.js'`)],
  ['require', suite(`require('./a'); require('./b')`, reporter)],
]) {
  test(`tests report the file that defined them, when loaded by ${how}`, async () => {
    const run = await onOurs({ 'main.js': main, 'a.js': spec, 'b.js': spec }, { packages });
    const tests = outcomes(run).map(event => event.test);
    assert.deepEqual(
      tests.map(({ file }) => file),
      ['a.js', 'a.js', 'b.js', 'b.js'],
    );
    assert.equal(new Set(tests.map(({ id }) => id)).size, 4);
  });
}

test('a Japa reporter gets the thrown values, and errors that it has no event for go to stderr', async () => {
  const { stdout, stderr, code } = await onOurs(`
    const test = require('japa');
    const thrown = new Error('in the test');
    test.configure({ reporterFn(emitter) {
      emitter.on('test:completed', ({ error }) => console.log(error === thrown));
      emitter.on('group:completed', ({ error }) => console.log(error.lifecycle, error.message));
    } });
    test.group('g', group => {
      group.afterEach(() => { throw new Error('in the hook') });
      test('a', () => { setTimeout(() => { throw new Error('too late') }, 50); throw thrown });
    });`);
  assert.equal(stdout, 'true\nafterEach in the hook\n');
  assert.match(stderr, /too late\n +at .*main\.js/);
  assert.equal(code, 1);
});

test('a Japa reporter that throws fails the run', async () => {
  const { stderr, code } = await onOurs(`
    const test = require('japa');
    test.configure({ reporterFn: emitter => emitter.on('completed', () => { throw new Error('bad reporter') }) });
    test('a', () => {});`);
  assert.match(stderr, /bad reporter/);
  assert.equal(code, 1);
});

const hosted = {
  'main.js': `
    const run = require('@gunner/core').startRun({ ${reporter} });
    (async () => {
      for (const file of process.argv.slice(2)) await run.load(file, () => import('./' + file));
      await run.end();
    })();`,
  'a.js': suite(
    `test.only('a', () => sleep(300)); test('left out', () => {});`,
    `timeout: 5, grep: 'a', before: [async () => { await sleep(5); log('before') }], after: [() => log('after')]`,
  ),
  'b.mjs': `import test from 'japa';
    import { log, sleep } from './probe.cjs';
    test('left out', () => log('left out'));
    await sleep(20);
    test.group('g', () => { test.only('b', () => sleep(20).then(() => log('b'))) });`,
  'c.js': `require('japa')('c', () => {}); throw new Error('broken');`,
  'd.js': suite(`test('d', () => log('d'))`),
};

test('in a larger run each file has its own options, only marks and ids', async () => {
  const files = ['a.js', 'b.mjs', 'c.js', 'd.js'];
  const runOf = (...names) => onOurs(hosted, { packages, args: ['main.js', ...names] });
  const brief = run => outcomes(run).map(({ type, test }) => [type, test.file, test.id]);
  const together = await runOf(...files);
  const alone = await Promise.all(files.map(file => runOf(file)));

  assert.deepEqual(
    brief(together).map(([type, file]) => `${type} ${file}`),
    ['test:fail a.js', 'test:pass b.mjs', 'test:skip c.js', 'test:pass d.js'],
  );
  assert.deepEqual(brief(together), alone.flatMap(brief));
  assert.deepEqual(together.order, ['before', 'after', 'b', 'd']);
  assert.deepEqual(together.events, [], "the larger run's reporters replace a file's");
});

test('a file that requires another between its tests keeps its own', async () => {
  const main = suite(`test('1', () => {}); require('./a'); test('2', () => {});`, reporter);
  const run = await onOurs({ 'main.js': main, 'a.js': spec }, { packages });
  const files = outcomes(run).map(({ test }) => test.file);
  assert.deepEqual(files, ['main.js', 'a.js', 'a.js', 'main.js']);
});

test("a dry run lists the tests of a japaFile's files, and calls none of its hooks", async () => {
  const run = await onOurs(
    {
      'main.js': hosted['main.js'].replace('startRun({', 'startRun({ dry: true,'),
      'japaFile.js': suite('', `files: 'a.js', before: [() => log('before')]`),
      'a.js': spec,
    },
    { packages, args: ['main.js', 'japaFile.js'] },
  );
  assert.deepEqual(
    outcomes(run).map(({ test }) => test.title),
    ['top', 'inner'],
  );
  assert.deepEqual(run.order, []);
});
