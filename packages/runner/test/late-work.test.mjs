import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { outcomes, project, suite } from './project.mjs';

const WAYS = [[], ['--isolate']];
const messages = ({ errors }) => errors.map(error => (error.error ?? error).message).join('\n');

describe('work that outlives its test', { concurrency: 3 }, () => {
  const late = {
    'a timer': 'sleep(1300).then(fail)',
    'an interval':
      'let n = 0; const id = setInterval(() => ++n === 3 && (clearInterval(id), fail()), 450)',
    'a child process': `require('child_process').execFile(process.execPath, ['-e', 'setTimeout(() => {}, 1300)'], fail)`,
  };
  for (const [index, [name, code]] of Object.entries(late).entries()) {
    test(`is waited for: ${name}`, async t => {
      const file = suite(
        `const fail = () => expect(1).equal(2); gunner.test('forgets', () => { ${code}; }, { timeout: 60000 });`,
      );
      const report = await project(t, { 'a.test.js': file }).report(WAYS[index % 2]);
      assert.equal(report.code, 1);
      assert.match(messages(report), /"forgets" had ended.*to equal 2/);
    });
  }

  const leaky = `gunner.test('tidy', () => sleep(1)).test('serves', () => { require('net').createServer().listen(0, '127.0.0.1'); }).test('waits', () => { setTimeout(() => {}, 1e8); })`;
  for (const flags of WAYS) {
    test(`is named with its test, and does not fail the run ${flags}`, async t => {
      const { code, output } = await project(t, { 'a.test.js': suite(leaky) }).gunner(flags);
      assert.equal(code, 0);
      assert.match(output, /"serves" in a.test.js left a server open/);
      assert.match(output, /"waits" in a.test.js left a timer open/);
      assert.doesNotMatch(output, /"tidy"/);
    });
  }

  test('fails the run with failOnLeaks, unless it was closed', async t => {
    const run = '.run({ failOnLeaks: true, exit: true })';
    const closed = `gunner.test('a', (_, { defer }) => { const id = setInterval(() => {}, 1e8); defer(() => clearInterval(id)); })`;
    const folder = project(t, { 'a.js': suite(leaky + run), 'b.js': suite(closed + run) });
    const { code, output } = await folder.node(['a.js']);
    assert.equal(code, 1);
    assert.match(output, /"serves" in a.js left a server open/);
    assert.equal((await folder.node(['b.js'])).code, 0);
  });

  test('is waited for and named at the end of a file that is to settle', async t => {
    const code = `const { startRun, Suite } = require('@gunner/core');
      const run = startRun({ log: false, exit: true });
      const load = () => {
        const suite = new Suite();
        suite.test('late', () => { setTimeout(() => require('fs').stat('.', () => { throw new Error('x'); }), 30); });
        for (const title of ['ticks', 'b', 'c']) suite.test(title, () => { setInterval(() => {}, 10); });
      };
      run.files([{ file: 'a.js', load, settle: true }]).then(([{ ok, leaks }]) => {
        require('fs').writeFileSync('out.json', JSON.stringify({ ok, leaks }));
        process.exit();
      });`;
    const folder = project(t, { 'main.js': code });
    await folder.node(['main.js']);
    assert.deepEqual(JSON.parse(folder.read('out.json')), {
      ok: false,
      leaks: ['The test "ticks" in a.js left an interval open. So did 2 other tests or hooks.'],
    });
  });

  test('says how long the end of a file waited for it', async t => {
    const file = suite(`const net = require('net');
      gunner.test('connects', () => {
        const server = net.createServer().listen(0, '127.0.0.1', () => net.connect(server.address().port, '127.0.0.1'));
      }, { timeout: 3000 });`);
    const { code, output } = await project(t, { 'a.test.js': file }).gunner(['--isolate=modules']);
    assert.equal(code, 0);
    assert.match(output, /"connects" in a.test.js left a socket open/);
    assert.match(output, /a.test.js ended \d\.\d s late/);
  });
});

test('code that never finishes says what it waited on', async t => {
  const file = suite(`const never = () => new Promise(() => {});
    gunner
      .test('promise', never, { timeout: 0 })
      .test('expectation', () => void expect(never()).equal(1), { timeout: 0 })
      .test('expectation in time', () => void expect(never()).equal(1), { timeout: 20 })
      .test('timer', () => void expect(sleep(1e8)).equal(1), { timeout: 20 })
      .group('g', g => g.before(Gunner.Start, () => sleep(1e8)).test('t', () => {}), { timeout: 20 })
      .run({ exit: true, reporter: events => events.on('*', (type, { errors, error }) =>
        /^(test:fail|run:error)/.test(type) && console.error((error ?? errors[0]).message)) });`);
  const { output } = await project(t, { 'a.js': file }).node(['a.js']);
  const lines = output.split('\n');
  assert.match(lines[0], /never finished: it waits for a promise or callback, but/);
  assert.match(lines[1], /never finished: it waits for an expectation that was not awaited, but/);
  assert.match(lines[2], /20 ms. It was waiting on an expectation that was not awaited, with no/);
  assert.match(
    lines[3],
    /20 ms. It was waiting on an expectation that was not awaited, with a timer/,
  );
  assert.match(lines[4], /The hook timed out after 20 ms. It was waiting on a timer/);
});

describe('concurrent tests in a process', { concurrency: 3 }, () => {
  const group = tests => suite(`gunner.group('g', g => g${tests}, { concurrency: 3 });`);

  test('each get their own uncaught errors, output and timeouts', async t => {
    const tests = `.test('waits', () => sleep(1e8), { timeout: 50 })
      .test('throws', () => new Promise(() => setTimeout(() => { throw new Error('boom'); }, 1)))
      .test('prints', () => sleep(5).then(() => console.log('hello')))`;
    const { stdout } = await project(t, { 'a.test.js': group(tests) }).gunner([
      '--reporter',
      'ndjson',
    ]);
    const events = stdout
      .trim()
      .split('\n')
      .map(line => JSON.parse(line));
    const said = events.flatMap(({ test, text, errors }) =>
      (text ?? errors?.[0]) ? `${test.title}: ${text ?? errors[0].message}` : [],
    );
    assert.match(said[0], /^waits: The test timed out after 50 ms. It was waiting on a timer./);
    assert.deepEqual(said.slice(1), ['throws: boom', 'prints: hello\n']);
  });

  test('all fail when their worker is killed', async t => {
    const tests = `.test('a', () => sleep(1e8)).test('b', () => sleep(1e8)).test('c', () => process.kill(process.pid, 'SIGKILL')).test('d', () => {})`;
    const report = await project(t, { 'a.test.js': group(tests) }).report(['--isolate']);
    assert.deepEqual(outcomes(report), ['a: fail', 'b: fail', 'c: fail', 'd: skip']);
  });

  for (const flags of WAYS) {
    test(`all fail when one ends the process ${flags}`, async t => {
      const tests = `.test('a', () => sleep(1e8)).test('b', () => {}).test('c', (_, { runSubtest }) => [runSubtest('sub', () => sleep(1e8)), runSubtest('next', () => {})])
        .test('d', () => sleep(1).then(() => process.exit(0))).test('e', () => {})`;
      const report = await project(t, { 'a.test.js': group(tests) }).report(flags);
      assert.deepEqual(outcomes(report), [
        'a: fail',
        'b: pass',
        'sub: fail',
        'next: skip',
        'c: fail',
        'd: fail',
        'e: skip',
      ]);
    });
  }
});

test("a wrong option to a file's run() is that file's error", async t => {
  const folder = project(t, {
    'a.test.js': suite(
      `gunner.test('innocent', () => sleep(50)).run(); new Gunner().test('b', () => {}).run({ timout: 1 });`,
    ),
  });
  const report = await folder.report();
  assert.equal(outcomes(report)[0], 'innocent: pass');
  assert.deepEqual([report.code, report.errors[0].file], [1, 'a.test.js']);
  assert.match(messages(report), /"timout"/);
  const alone = await folder.node(['a.test.js']);
  assert.equal(alone.code, 1);
  assert.doesNotMatch(alone.output, /was not called/);
});

test('there are no time limits under an inspector', async t => {
  const folder = project(t, {
    'a.js': suite(`gunner.test('slow', () => sleep(50), { timeout: 1 }).run();`),
  });
  assert.equal((await folder.node(['--inspect=127.0.0.1:0', 'a.js'])).code, 0);
  assert.equal((await folder.node(['a.js'])).code, 1);
});
