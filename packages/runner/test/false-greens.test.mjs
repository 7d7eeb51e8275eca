import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { outcomes, project, suite } from './project.mjs';

const REPORTERS = `[require('@gunner/reporter-json').json({ output: 'out.json' }), require('@gunner/reporter-junit').junit({ output: 'out.xml' }), require('@gunner/reporter-pretty').pretty()]`;
const FLAGS = ['--reporter', 'json=out.json', '--reporter', 'junit=out.xml'];
const ways = {
  node: (folder, env) => folder.node(['a.test.js'], env),
  'the command': (folder, env) => folder.gunner(FLAGS, env),
  'a worker': (folder, env) => folder.gunner([...FLAGS, '--isolate'], env),
};
const next = `.test('next', () => sleep(30))`;
const hits = ['subject: fail', 'next: pass'];

/** Each is a name, its tests, the cause that must be named, and how the tests must end. */
const broken = [
  [
    'a floating expectation',
    `.test('subject', () => { expect(sleep(1, 1)).equal(2); })${next}`,
    /to equal 2/,
    hits,
  ],
  ['no matcher', `.test('subject', () => { expect(false); })${next}`, /without a matcher/, hits],
  [
    'a late expect without a matcher',
    `.test('subject', () => { sleep(1).then(() => { expect(false); }); })${next}`,
    /"subject" had ended.*without a matcher/,
    ['subject: pass', 'next: pass'],
  ],
  [
    'process.exit in a test',
    `.test('subject', () => process.exit(0))${next}`,
    /process\.exit\(0\)/,
    ['subject: fail', 'next: skip'],
  ],
  [
    'process.exit in a timer',
    `.test('subject', () => sleep(1).then(() => process.exit()))${next}`,
    /process\.exit/,
    ['subject: fail', 'next: skip'],
  ],
  [
    'process.exit in a Start hook',
    `.before(Gunner.Start, () => process.exit(0))${next}`,
    /Start hook.*process\.exit/,
    ['next: skip'],
  ],
  [
    'process.exit in an End hook',
    `.before(Gunner.End, () => process.exit(0))${next}`,
    /End hook.*process\.exit/,
    ['next: pass'],
  ],
  [
    'process.exit in a listener',
    `.on('test:pass', () => process.exit(0)).test('subject', () => {})${next}`,
    /process\.exit/,
    // The engine cannot go on from inside a listener. The command knows a worker's plan.
    way => ['subject: pass', ...(way === 'a worker' ? ['next: skip'] : [])],
  ],
  [
    'process.exit again in an earlier exit listener',
    `.test('subject', () => { process.prependListener('exit', () => process.exit()); process.exit(0); })${next}`,
    /process\.exit/,
    ['subject: fail', 'next: skip'],
  ],
  [
    'process.exit again in a listener of the reports',
    `.on('test:fail', () => process.exit(0)).on('run:error', () => process.exit(0)).test('subject', () => process.exit(0))`,
    /process\.exit/,
    ['subject: fail'],
  ],
  [
    'process.exit with a code that the system cuts to 0',
    `.test('subject', () => process.exit(256))${next}`,
    /process\.exit\(256\)/,
    ['subject: fail', 'next: skip'],
  ],
  [
    'a hook that is added while its suite runs',
    `.group('inner', inner => inner.test('adds', () => void gunner.after('*', () => expect(1).equal(2))).test('subject', () => {}))`,
    /to equal 2/,
    ['adds: pass', 'subject: fail'],
  ],
  [
    'a Start hook that is added after the start',
    `.test('adds', () => void gunner.before(Gunner.Start, () => {}))`,
    /Start hook.*too late/,
    ['adds: pass'],
  ],
  [
    'a failing test with a wrong argument',
    `.failing('type', () => expect(1).isType('int')).failing('pattern', () => expect('a').matchesPattern('a'))
      .failing('call', () => expect(JSON.parse, '{').throws()).failing('value', () => expect(undefined).hasProp('id'))`,
    /needs a regular expression/,
    ['type: fail', 'pattern: fail', 'call: fail', 'value: pass'],
  ],
  [
    'a promise that never settles',
    `.test('subject', () => new Promise(() => {}), { timeout: 0 }).test('again', () => new Promise(() => {}), { timeout: 0 })${next}`,
    /event loop is empty/,
    ['subject: fail', 'again: fail', 'next: pass'],
  ],
  [
    'an uncaught exception',
    `.test('subject', () => new Promise(() => setTimeout(() => { throw new Error('boom'); })))${next}`,
    /boom/,
    hits,
  ],
  [
    'an unhandled rejection',
    `.test('subject', () => { Promise.reject(new Error('boom')); return sleep(20); })${next}`,
    /boom/,
    hits,
  ],
  [
    'a rejection left by the last test',
    `.test('subject', () => { Promise.reject(new Error('boom')); })`,
    /"subject" had ended: boom/,
    ['subject: pass'],
  ],
  [
    'an error in a server from a Start hook',
    `.before(Gunner.Start, () => { setTimeout(() => { throw new Error('boom'); }, 20); }).test('subject', () => sleep(200))${next}`,
    /boom/,
    hits,
  ],
  [
    'a timed-out test that carries on',
    `.test('subject', async () => { await new Promise(go => (globalThis.go = go)); expect(1).equal(2); setTimeout(() => { throw new Error('boom'); }); }, { timeout: 5 }).test('next', (_, { plan }) => { plan(0); go(); return sleep(30); })`,
    /"subject" had ended: boom/,
    hits,
  ],
  [
    'blocking past the timeout',
    `.test('subject', () => { for (const end = Date.now() + 30; Date.now() < end; ); }, { timeout: 5 })${next}`,
    /timed out after 5 ms/,
    hits,
  ],
  [
    'process.exit with the exit listeners removed',
    `.test('subject', () => { process.removeAllListeners('exit'); process.exit(0); })${next}`,
    /process\.exit/,
    ['subject: fail', 'next: skip'],
  ],
  [
    'process.exit with all listeners removed',
    `.test('subject', () => { process.removeAllListeners(); process.exit(0); })${next}`,
    /process\.exit/,
    ['subject: fail', 'next: skip'],
  ],
  [
    'a rejection after a test replaced the listeners',
    `.test('first', () => { process.removeAllListeners('unhandledRejection').on('unhandledRejection', () => {}); }).test('subject', () => { Promise.reject(new Error('boom')); return sleep(20); })`,
    /boom/,
    ['first: pass', 'subject: fail'],
  ],
  [
    'a Start hook’s rejection, which a retry must not absorb',
    `.before(Gunner.Start, () => { Promise.reject(new Error('boom')); }).test('subject', () => sleep(200), { retries: 1 })${next}`,
    /boom/,
    hits,
  ],
  [
    'a Start hook’s expectation, which a failing test must not absorb',
    `.before(Gunner.Start, () => { new Promise(go => (globalThis.go = go)).then(() => { expect(1).equal(2); }); }).failing('subject', () => { go(); return sleep(5); }, { retries: 1 })${next}`,
    /to equal 2/,
    hits,
  ],
  [
    'a generator, whose code never runs',
    `.test('subject', async function* () {})${next}`,
    /generator/,
    hits,
  ],
  [
    'a retry that skips itself',
    `.test('subject', (_, { attempt, skip }) => (attempt > 1 ? skip() : expect(1).equal(2)), { retries: 1 })${next}`,
    /to equal 2/,
    hits,
  ],
  [
    'a failing test that misuses a matcher',
    `.failing('subject', () => expect(1).notEqual())${next}`,
    /needs 1 argument/,
    hits,
  ],
  [
    'a failure before a timeout',
    `.test('subject', () => { expect(1).equal(2); return new Promise(() => {}); }, { timeout: 20 })${next}`,
    /^(?![\s\S]*had ended)[\s\S]*to equal 2/,
    hits,
  ],
  [
    'only in CI, when a test clears the variable',
    `.only('subject', () => { delete process.env.CI; })`,
    /"only"/,
    ['subject: pass'],
    { CI: 'true' },
  ],
  ['no tests', '', /no tests/i, []],
  [
    'only in CI',
    `.only('subject', () => {})${next}`,
    /"only".*"subject"/,
    ['subject: pass'],
    { CI: 'true' },
  ],
  ['a failing test that passes', `.failing('subject', () => {})${next}`, /marked as failing/, hits],
  ['a hook that names no test', `.before('ghost', () => {})${next}`, /"ghost"/, ['next: pass']],
  [
    'resetting the exit code',
    `.test('subject', () => { process.on('exit', () => { process.exitCode = 0; }); throw new Error('boom'); }).test('next', () => { process.exitCode = 0; })`,
    /boom/,
    hits,
  ],
  [
    'process.exit(0) in an exit listener',
    `.test('subject', () => { process.on('exit', () => process.exit(0)); throw new Error('boom'); })${next}`,
    /boom/,
    hits,
  ],
];

for (const [way, start] of Object.entries(ways)) {
  describe(`under ${way}`, { concurrency: 3 }, () => {
    for (const [name, code, cause, expected, env] of broken) {
      test(`${name} fails the process and every report`, async t => {
        const folder = project(t, {
          'a.test.js': suite(`gunner${code}.run({ reporter: ${REPORTERS} });`),
        });
        const { code: exitCode, stdout } = await start(folder, env);
        const report = JSON.parse(folder.read('out.json'));
        assert.deepEqual(
          [exitCode, report.ok, outcomes(report)],
          [1, false, typeof expected === 'function' ? expected(way) : expected],
        );
        assert.match(
          [...report.errors, ...report.tests.flatMap(({ errors }) => errors)]
            .map(({ message }) => message)
            .join('\n'),
          cause,
        );
        assert.match(stdout.replace(/\s+/g, ' '), cause);
        assert.match(folder.read('out.xml'), /<(failure|error) /);
      });
    }
  });
}

const afterTheRun = [
  [
    'an earlier run’s test throws during a later run',
    `gunner.test('leaks', () => { new Promise(go => (globalThis.go = go)).then(() => { throw new Error('boom'); }); }).run()
      .then(() => new Gunner().test('innocent', () => { go(); return sleep(20); }, { retries: 1 }).run());`,
    /"leaks" had ended: boom[\s\S]*Failed: 1 passed, 0 failed/,
  ],
  [
    'a run is left open',
    `require('@gunner/core').startRun().suite(new (require('@gunner/core').Suite)()); gunner.test('a', () => {}).run();`,
    /cannot go on/,
  ],
  [
    'run() is never called, and an exit listener resets the code',
    `gunner.test('a', () => {}); process.on('exit', () => { process.exitCode = 0; });`,
    /never ran/,
  ],
  [
    'run() is never called, and an earlier exit listener exits',
    `process.on('exit', () => process.exit(0)); gunner.test('a', () => {}).run().then(() => gunner.test('b', () => {}));`,
    /never ran/,
  ],
  [
    'a hook is a generator',
    `gunner.after('*', async function* () {}).test('a', () => {}).run();`,
    /generator/,
  ],
  [
    'the script exits with a count of 256',
    `gunner.test('a', () => expect(1).equal(2)).run().then(() => process.exit(256));`,
    /to equal 2/,
  ],
  [
    'the script sets a code of 256',
    `gunner.test('a', () => expect(1).equal(2)).run().then(() => { process.exitCode = 256; });`,
    /to equal 2/,
  ],
  ...[`new (require('stream').Writable)({ write() {} })`, '() => new Promise(() => {})'].map(
    output => [
      `a report is never taken by ${output}`,
      `gunner.test('a', () => {}).run({ reporter: require('@gunner/reporter-json').json({ output: ${output} }) });`,
      /Cannot write the report/,
    ],
  ),
  [
    'a stream cannot take its report before the exit',
    `gunner.test('a', () => process.exit(0)).run({ reporter: require('@gunner/reporter-json').json({ output: require('fs').createWriteStream('out.json') }) });`,
    /Cannot write the report.*file path/,
  ],
  [
    'two runs write one file at once',
    `for (const n of [1, 2]) new Gunner().test('a', () => {}).run({ reporter: require('@gunner/reporter-json').json({ output: 'out.json' }) });`,
    /Two reports/,
  ],
  ['run() is never called', `gunner.test('a', () => {});`, /never ran/],
  [
    'a test is added after the run',
    `gunner.test('a', () => {}).run().then(() => gunner.test('b', () => {}));`,
    /never ran/,
  ],
  ['a filter matches nothing', `gunner.test('a', () => {}).run({ grep: 'zebra' });`, /"zebra"/],
  [
    'an error is thrown',
    `gunner.test('a', () => { setTimeout(() => { throw new Error('boom'); }, 100); }).run();`,
    /boom/,
  ],
  [
    'an expectation fails',
    `gunner.test('a', () => { setTimeout(() => expect(1).equal(2), 100); }).run();`,
    /to equal 2/,
  ],
  [
    'an error comes soon, with exit',
    `gunner.test('a', () => { setTimeout(() => { throw new Error('boom'); }, 20); }).run({ exit: true });`,
    /boom/,
  ],
  [
    'a later run passes',
    `gunner.test('a', () => expect(1).equal(2)).run().then(() => new Gunner().test('b', () => {}).run({ exit: true }));`,
    /to equal 2/,
  ],
  [
    'the script exits with 0',
    `gunner.test('a', () => expect(1).equal(2)).run().then(() => process.exit(0));`,
    /to equal 2/,
  ],
  [
    'a listener of run:end throws',
    `gunner.test('a', () => {}).on('run:end', () => { throw new Error('boom'); }).run();`,
    /boom/,
  ],
  [
    'a listener never settles',
    `gunner.test('a', () => {}).on('run:end', () => new Promise(() => {})).run();`,
    /never settled/,
  ],
];

describe('around the run', { concurrency: 3 }, () => {
  for (const [name, code, cause] of afterTheRun) {
    test(`the process fails when ${name}`, async t => {
      const { code: exitCode, output } = await project(t, { 'a.js': suite(code) }).node(['a.js']);
      assert.equal(exitCode, 1);
      assert.match(output, cause);
    });
  }
});
