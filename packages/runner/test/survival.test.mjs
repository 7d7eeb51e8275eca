import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { outcomes, project, suite, until } from './project.mjs';

const json = output =>
  `require('@gunner/reporter-json').json(${output ? `{ output: '${output}' }` : ''})`;

const VANDAL = `
  const dead = () => { throw new Error('a stub was called'); };
  gunner.test('stubs', () => {
    process.chdir(require('os').tmpdir());
    process.removeAllListeners('warning');
    require('node:test').mock.timers.enable();
    for (const [owner, names] of [
      [console, 'log error'], [process.stdout, 'write'], [process.stderr, 'write'], [Math, 'random'], [Buffer, 'from'], [Promise, 'resolve'],
      [process, 'exit hrtime uptime cwd on'], [performance, 'now'], [JSON, 'stringify parse'],
      [require('fs'), 'writeSync writeFileSync openSync renameSync mkdirSync'],
    ]) for (const name of names.split(' ')) owner[name] = dead;
  });
  gunner.test('times out', () => new Promise(() => {}), { timeout: 10 });
  gunner.test('passes', async () => {});`;

describe('a run survives', { concurrency: 3 }, () => {
  for (const args of [undefined, [], ['--isolate']]) {
    test(`stubs that are never restored, under ${args ? `gunner ${args}` : 'node'}`, async t => {
      const run = `gunner.run({ exit: true, reporter: [${json('out/a.json')}, require('@gunner/reporter-pretty').pretty()] });`;
      const folder = project(t, { 'a.test.js': suite(VANDAL + run) });
      const { code, stdout, output } = await (args
        ? folder.gunner([...args, '--reporter', 'json=out/a.json'])
        : folder.node(['a.test.js']));
      const report = JSON.parse(folder.read('out/a.json'));
      assert.deepEqual(
        [code, outcomes(report), report.errors],
        [1, ['stubs: pass', 'times out: fail', 'passes: pass'], []],
      );
      assert.match(stdout, /timed out after 10 ms/);
      assert.doesNotMatch(output, /a stub was called/);
    });
  }

  test('tests and listeners that print beside JSON on stdout', async t => {
    const code = `gunner.test('a', () => { console.log('from the test'); process.stdout.write(Buffer.from('é\\n')); return sleep(10); })
      .on('log', async () => { console.log('from a listener'); await null; console.log('later'); })
      .run({ reporter: ${json()} });`;
    const { stdout, stderr } = await project(t, { 'a.js': suite(code) }).node(['a.js']);
    assert.equal(JSON.parse(stdout).ok, true);
    assert.deepEqual(stderr.split('\n').sort(), [
      '',
      'from a listener',
      'from a listener',
      'from the test',
      'later',
      'later',
      'é',
    ]);
  });

  test('tests that print beside a report to /dev/stdout', async t => {
    const code = `gunner.test('a', () => console.log('noise')).run({ reporter: ${json('/dev/stdout')} });`;
    const { stdout } = await project(t, { 'a.js': suite(code) }).node(['a.js']);
    assert.equal(JSON.parse(stdout).ok, true);
  });

  test('a report that is piped on to stdout, and takes none of it for a test’s output', async t => {
    const code = `const output = new (require('stream').PassThrough)(); output.pipe(process.stdout);
      gunner.each([1, 2, 3], 'test %s', () => sleep(5)).run({ reporter: require('@gunner/reporter-json').ndjson({ output }) });`;
    const { stdout } = await project(t, { 'a.js': suite(code) }).node(['a.js']);
    const types = stdout
      .trim()
      .split('\n')
      .map(line => JSON.parse(line).type);
    assert.deepEqual([types.includes('log'), types.at(-1)], [false, 'run:end']);
  });

  test('a flood of output, which is cut in the reports and says so', async t => {
    const code = `let kept = '';
      gunner.test('a', () => { for (let i = 0; i < 30; i++) console.log('x'.repeat(1e5)); })
      .on('log', ({ text }) => { kept += text; })
      .run({ log: false }).then(() => console.error(kept.length, kept.slice(-60)));`;
    const { stdout, stderr } = await project(t, { 'a.js': suite(code) }).node(['a.js']);
    assert.equal(stdout.length, 30 * 100_001);
    assert.match(stderr, /^1000\d{3} [\s\S]*cut here/);
  });

  const many = `for (let i = 0; i < 20000; i++) gunner.test('test number ' + i, () => {});`;

  test('a slow pipe, with exit', async t => {
    const code = `${many} setInterval(() => {}, 1000); gunner.run({ exit: true, reporter: ${json()} });`;
    const running = project(t, { 'a.js': suite(code) }).node(['a.js']);
    running.child.stdout.pause();
    await sleep(1500);
    running.child.stdout.resume();
    const { code: exitCode, stdout } = await running;
    assert.deepEqual([exitCode, JSON.parse(stdout).tests.length], [0, 20_000]);
  });

  test('a closed pipe, and keeps its verdict', async t => {
    const code = `${many} gunner.test('last', () => { console.log('x'); expect(1).equal(2); }).run();`;
    const running = project(t, { 'a.js': suite(code) }).node(['a.js']);
    running.child.stdout.destroy();
    const { code: exitCode, stderr } = await running;
    assert.deepEqual([exitCode, stderr], [1, '']);
  });

  test('a report that cannot be written, and the others say so', async t => {
    const code = `gunner.test('a', () => {}).run({ reporter: [${json('a.js/out.json')}, ${json('good.json')}] });`;
    const folder = project(t, { 'a.js': suite(code) });
    const { code: exitCode, stderr } = await folder.node(['a.js']);
    const report = JSON.parse(folder.read('good.json'));
    assert.deepEqual([exitCode, report.ok, outcomes(report)], [1, false, ['a: pass']]);
    assert.match(stderr, /Cannot write the report to a\.js\/out\.json/);
  });

  const mark = name => `require('fs').appendFileSync('marks', '${name} ')`;
  const waiting = after => `setInterval(() => {}, 1000);
    gunner.test('waits', (_, { signal }) => new Promise(() => { signal.onabort = () => ${mark('aborted')}; ${mark('started')}; }), { timeout: 0 })
      .test('next', () => {}).after('*', () => { ${mark('after')}; return ${after}; })
      .before(Gunner.End, () => ${mark('end')}).run({ reporter: ${json('out.json')} });`;

  for (const [signal, exitCode] of [
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ]) {
    for (const args of [undefined, [], ['--isolate']]) {
      test(`${signal} under ${args ? `gunner ${args}` : 'node'}`, async t => {
        const folder = project(t, { 'a.test.js': suite(waiting('sleep(10)')) });
        const running = args
          ? folder.gunner([...args, '--reporter', 'json=out.json'])
          : folder.node(['a.test.js']);
        await until(() => folder.exists('marks'));
        running.child.kill(signal);
        assert.equal((await running).code, exitCode);
        const report = JSON.parse(folder.read('out.json'));
        assert.deepEqual(
          [report.ok, outcomes(report), report.errors.length],
          [false, ['waits: fail', 'next: skip'], 1],
        );
        assert.equal(folder.read('marks'), 'started aborted after end ');
      });
    }
  }

  test('a second signal, which ends it at once', async t => {
    const folder = project(t, { 'a.js': suite(waiting('new Promise(() => {})')) });
    const running = folder.node(['a.js']);
    await until(() => folder.exists('marks'));
    running.child.kill('SIGINT');
    await until(() => folder.read('marks').includes('after'));
    // Repeats within a second count as one signal.
    const again = setInterval(() => running.child.kill('SIGINT'), 1200);
    t.after(() => clearInterval(again));
    assert.equal((await running).code, 130);
    assert.equal(JSON.parse(folder.read('out.json')).ok, false);
  });

  test('another run at the same time, and leaves nothing behind', async t => {
    const code = `const snapshot = () => [process.eventNames().map(name => [name, process.listenerCount(name)]), process.stdout.write, process.stderr.write, process.exit, console.log, Object.keys(globalThis), process.getActiveResourcesInfo()];
      process.stdout; process.stderr;
      const heard = { good: [], bad: [] };
      const start = (name, body) => new Gunner().test(name, body).on('log', ({ text }) => heard[name].push(text)).run({ log: false });
      setImmediate(async () => {
        await sleep(1);
        const before = snapshot();
        const runs = await Promise.all([
          start('good', async () => { await sleep(5); console.log('good'); await sleep(40); }),
          start('bad', () => new Promise(() => setTimeout(() => { console.log('bad'); throw new Error('boom'); }, 10))),
        ]);
        await sleep(1);
        require('assert').deepStrictEqual(snapshot(), before);
        console.error(JSON.stringify([runs.map(run => run.ok), heard]));
      });`;
    const { stderr } = await project(t, { 'a.js': suite(code) }).node(['a.js']);
    assert.equal(stderr, '[[true,false],{"good":["good\\n"],"bad":["bad\\n"]}]\n');
  });

  test('fake timers that were installed before the import', async t => {
    const fake = `const clock = {};
      for (const name of ['setTimeout', 'clearTimeout', 'setImmediate']) {
        clock['_' + name] = globalThis[name];
        globalThis[name] = Object.assign(() => {}, { clock });
      }`;
    const code = `gunner.test('a', async () => {}).run().then(() => new Gunner().test('b', () => new Promise(() => {}), { timeout: 5 }).run());`;
    const { code: exitCode, stdout } = await project(t, { 'a.js': fake + suite(code) }).node([
      'a.js',
    ]);
    assert.equal(exitCode, 1);
    assert.match(stdout, /Passed: 1[\s\S]*timed out after 5 ms/);
  });

  test('a test that emits process events to try its own handlers', async t => {
    const code = `gunner.test('a', async () => { await null; for (const name of ['SIGTERM', 'SIGINT', 'beforeExit', 'exit']) process.emit(name, 0); await sleep(5); }).run();`;
    assert.equal((await project(t, { 'a.js': suite(code) }).node(['a.js'])).code, 0);
  });

  test('a stub of path while a test fails', async t => {
    const code = `gunner.test('a', () => { require('path').relative = require('path').resolve = () => {}; throw new Error('boom'); }).run({ reporter: ${json()} });`;
    const [error] = JSON.parse((await project(t, { 'a.js': suite(code) }).node(['a.js'])).stdout)
      .tests[0].errors;
    assert.deepEqual([error.message, error.location.file], ['boom', 'a.js']);
  });

  test('another run that asks to exit', async t => {
    const code = `gunner.test('a', () => {}).run({ exit: true }); new Gunner().test('b', () => sleep(600)).run(); setInterval(() => {}, 1000);`;
    const { code: exitCode, stdout } = await project(t, { 'a.js': suite(code) }).node(['a.js']);
    assert.deepEqual([exitCode, stdout.match(/Passed: 1/g).length], [0, 2]);
  });

  test('compiled code, whose failure is found through its source map', async t => {
    const map = { version: 3, sources: ['../src/a.ts'], names: [], mappings: ';AAIA' };
    const compiled = `${suite("gunner.test('a', () => expect(1).equal(2)).run();")}//# sourceMappingURL=a.js.map`;
    const folder = project(t, {
      'out/a.js': compiled,
      'out/a.js.map': JSON.stringify(map),
      'src/a.ts': '\n\n\n\ntheSourceLine();',
    });
    assert.match((await folder.node(['out/a.js'])).stdout, /src\/a\.ts:5[\s\S]*theSourceLine/);
  });
});
