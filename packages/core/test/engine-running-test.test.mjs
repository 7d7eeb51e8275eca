import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { current, runSuite, Suite } from '@gunner/core';
import { never, record, throwing, turn } from './fixtures/run-and-record.mjs';

const thisLine = () => Number(/:(\d+):\d+\)?$/.exec(new Error().stack.split('\n')[2])[1]);

test('current() gives each concurrent test its own identity, and nothing outside a run', async () => {
  const seen = [];
  const suite = new Suite('a>b#', { concurrency: 2 });
  const look = async () => {
    await turn();
    const { test, occurrence, scope } = current();
    seen.push([test.title, occurrence.join(), scope.kind, scope.parent.kind]);
  };
  suite.test('t*2|', look);
  suite.test('t*2|', (_, { runSubtest }) => runSubtest('sub', look));
  await record(suite);
  assert.deepEqual(seen, [
    ['t*2|', '1,1', 'test', 'suite'],
    ['sub', '1,2,1', 'test', 'test'],
  ]);
  assert.equal(current(), undefined);
});

test('what is deferred runs last, also on a timeout and before a retry', async () => {
  const calls = [];
  const later = name => current().scope.defer(() => calls.push(name));
  const { returned } = await record(run => {
    function load() {
      later('file');
      current().onFileEnd(({ ok, whole, results }) =>
        calls.push(`${ok} ${whole} ${results.length}`),
      );
      const suite = new Suite();
      suite.hook('start', () => later('suite'));
      suite.hook('after', () => void calls.push(`after ${current().errors.length}`));
      suite.hook('end', () => void calls.push('end'));
      const body = (_, { attempt, timeout }) => {
        later(`first ${attempt}`);
        later(`second ${attempt}`);
        return attempt === 1 && (timeout(1) ?? never());
      };
      suite.test('t', body, { retries: 1 });
    }
    return run.files([{ file: 'a.js', load }]);
  });
  assert.equal(
    calls.join(),
    'after 1,second 1,first 1,after 0,second 2,first 2,end,suite,file,true true 1',
  );
  assert.deepEqual(
    { ...returned[0], results: [] },
    { file: 'a.js', results: [], ok: true, whole: true, loaded: true, defined: 1, leaks: [] },
  );
});

test('a file that is not loaded by the run ends with it, and knows of a filter', async () => {
  const suite = new Suite('', { file: 'a.js' });
  suite.test('chosen', () => current().onFileEnd(({ whole }) => assert.fail(`whole: ${whole}`)));
  suite.test('other', () => {});
  const { messages } = await record(suite, { grep: 'chosen' });
  assert.deepEqual(messages, ['The clean-up after a.js failed: whole: false']);
});

test("another library's expectations get the safeguards", async () => {
  const suite = new Suite();
  const failing = () => current().watch(turn().then(throwing('x')));
  suite.test('floats', () => void failing());
  suite.test('is caught', () => failing().catch(() => {}));
  suite.test('gives its value', async () =>
    assert.equal(await current().watch(Promise.resolve(1)), 1),
  );
  suite.test('no matcher', () => void current().expectMatcher());
  suite.test(
    'matcher',
    (_, { plan }) => plan(1) ?? current().expectMatcher()() ?? current().countAssertion(),
  );
  suite.test('soft', () => [1, 2].map(n => current().fail(new Error(`${n}`))));
  const { results } = await record(suite);
  assert.deepEqual(
    results.map(({ errors }) => errors.length),
    [1, 0, 0, 1, 0, 2],
  );
});

test('attachments, times and counts reach the events, through a relay too', async () => {
  const suite = new Suite();
  const body = (_, { attach, attempt }) => {
    if (attempt === 1)
      return attach('shot', { path: `${process.cwd()}/out/a.PNG` }) ?? assert.fail();
    attach('text', { body: 'é' });
    attach('bytes', { body: Uint8Array.of(0, 255), type: 'image/gif' });
    assert.throws(() => attach('none', {}), /either a path or a body/);
  };
  suite.test('t', body, { retries: 1, only: true });
  suite.test('left out', body);
  const before = Date.now();
  const { events } = await record(suite);
  const { of } = await record(run => {
    const relay = run.relay({ worker: 3 });
    for (const event of JSON.parse(JSON.stringify(events))) relay.push(event);
  });
  assert.deepEqual(of('test:retry')[0].attachments, [
    { name: 'shot', type: 'image/png', path: 'out/a.PNG' },
  ]);
  assert.deepEqual(of('test:pass')[0].attachments, [
    { name: 'text', type: 'text/plain', body: 'é' },
    { name: 'bytes', type: 'image/gif', body: 'AP8=', encoding: 'base64' },
  ]);
  const [{ at, worker }] = of('test:start');
  assert.ok(at >= before - 2 && at <= Date.now() + 2, `${at} is not the time`);
  assert.deepEqual([worker, of('run:end')[0].leftOutByOnly], [3, 1]);
});

test("an error has its own properties and the test's line, and a timeout the test's place", async () => {
  const suite = new Suite();
  const line = thisLine();
  suite.test('deep', () => throwing('x')());
  suite.test('hangs for ever', never, { timeout: 1 });
  suite.test('rich', () =>
    Promise.reject(Object.assign(new Error('x'), { code: 'E', status: 422 })),
  );
  const [deep, hangs, rich] = (await record(suite)).results.map(({ errors }) => errors[0]);
  assert.match(deep.location.file, /run-and-record/);
  assert.deepEqual([deep.testLocation.line, hangs.location.line], [line + 1, line + 2]);
  assert.deepEqual([rich.properties, rich.testLocation], [{ status: '422' }, undefined]);

  const load = () => void new Suite().test(`${thisLine()}`, () => {});
  const { of } = await record(run => run.load('a.js', load), { locations: true });
  const [start] = of('test:start');
  assert.equal(start.location.line, Number(start.test.title));
  assert.ok(of('suite:start')[0].load.duration >= 0);
});

test('compared values that are printed already stay as they are', async () => {
  const suite = new Suite();
  const thrown = Object.assign(new Error('x'), { actual: '"a"', expected: '2', printed: true });
  suite.test('t', () => Promise.reject(thrown));
  const [{ actual, expected, properties }] = (await record(suite)).results[0].errors;
  assert.deepEqual([actual, expected, properties], ['"a"', '2', undefined]);
});

test("a front end can add advice to its own file's failures", async () => {
  const load = advises => () => {
    if (advises) current().advise(({ phase }) => `In ${phase}.`);
    const suite = new Suite();
    suite.hook('end', throwing('hook'));
    suite.test('t', throwing('body'));
  };
  const { results, messages } = await record(run =>
    run.files([
      { file: 'a.js', load: load(true) },
      { file: 'b.js', load: load(false) },
    ]),
  );
  assert.deepEqual(
    results.map(({ errors }) => errors[0].message),
    ['body\nIn test.', 'body'],
  );
  assert.deepEqual(messages, ['An End hook failed: hook\nIn end.', 'An End hook failed: hook']);
});

test('the run holds nothing of a file that has ended', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const held = [];
  function load() {
    const data = [];
    held.push(new WeakRef(data));
    new Suite().suite('group').test('t', () => void setTimeout(() => data, 1));
  }
  const { returned } = await record(async run => {
    for (let n = 0; n < 5; n++) await run.files([{ file: `${n}.js`, load, settle: true }]);
    await turn();
    collect();
    return held.slice(0, -1).filter(reference => reference.deref()).length;
  });
  assert.equal(returned, 0);
});

test("a finished file's listeners and reporters are let go, but for those of run:end", async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const held = [];
  let ends = 0;
  const countEnd = () => ends++;
  function load() {
    const data = {};
    held.push(new WeakRef(data));
    const suite = new Suite();
    suite.test('t', () => {});
    suite.events.on('test:pass', () => data);
    suite.events.on('run:end', countEnd);
    return runSuite(suite, { reporter: () => void data });
  }
  const { returned } = await record(async run => {
    for (let n = 0; n < 5; n++) await run.load(`${n}.js`, load);
    await turn();
    collect();
    return held.slice(0, -1).filter(reference => reference.deref()).length;
  });
  assert.deepEqual([returned, ends], [0, 5]);
});
