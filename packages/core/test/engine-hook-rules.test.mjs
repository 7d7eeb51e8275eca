import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Suite } from '@gunner/core';
import { gate, record, throwing, turn } from './fixtures/run-and-record.mjs';

function notebook() {
  const calls = [];
  return { calls, note: name => () => void calls.push(name) };
}

test('a Start hook can skip its suite, and End hooks still run', async () => {
  const { calls, note } = notebook();
  const suite = new Suite();
  suite.hook('start', (_, { skip }) => skip('no database'));
  suite.hook('start', note('start'));
  suite.hook('end', note('end'));
  suite.suite('inner').test('a', note('a'));
  const { ok, of } = await record(suite);
  assert.deepEqual([ok, calls, of('test:skip')[0].reason], [true, ['end'], 'no database']);
});

test("a Start hook's failure can be its tests', and is the run's if no test takes it", async () => {
  for (const skip of [false, true]) {
    const { calls, note } = notebook();
    const suite = new Suite('', { retries: 2 });
    const onFailure = { blame: 'test', siblings: 'run' };
    suite.hook('start', throwing('down'), { onFailure, evenIfSkipped: true });
    suite.hook('start', note('start'));
    suite.hook('before', note('before'));
    suite.hook('after', note('after'));
    suite.suite('inner').test('a', note('a'), { skip });
    const { outcomes, messages } = await record(suite);
    assert.deepEqual(
      [outcomes, messages, calls],
      skip
        ? [['a: skip'], ['A Start hook failed: down'], []]
        : [['a: fail'], [], ['start', 'after']],
    );
  }
});

test('a before or after hook can stop the suite that holds it', async () => {
  const expected = {
    before: [
      ['a: skip', 'b: skip', 'c: pass'],
      ['holder after', 'root after', 'root after'],
    ],
    after: [
      ['a: pass', 'b: skip', 'c: pass'],
      ['inner after', 'root after', 'root after'],
    ],
  };
  for (const kind of ['before', 'after']) {
    const { calls, note } = notebook();
    const root = new Suite();
    root.hook('after', note('root after'));
    const holder = root.suite('holder');
    holder.hook('after', note('holder after'));
    holder.hook(kind, throwing('x'), {
      prepend: true,
      onFailure: { blame: 'run', siblings: 'skip', stopSuite: true },
    });
    const inner = holder.suite('inner');
    inner.hook('after', note('inner after'));
    inner.test('a', () => {});
    holder.test('b', () => {});
    root.test('c', () => {});
    const { outcomes, errors } = await record(root);
    assert.deepEqual([outcomes, calls], expected[kind]);
    assert.equal(errors.length, 1);
  }
});

test('hooks and only span the files that share a suite, and ids stay those of each file', async () => {
  async function play(names, only) {
    const { calls, note } = notebook();
    const within = new Suite();
    for (const kind of ['start', 'before', 'end']) within.hook(kind, note(kind));
    const load = name => () => {
      calls.push(`load ${name}`);
      new Suite('', { within }).test('t', note(name), { only: name === only });
    };
    const run = await record(run =>
      run.files(names.map(name => ({ file: name, load: load(name) }))),
    );
    return { ...run, calls: calls.join() };
  }
  const all = await play(['a', 'b', 'c']);
  assert.equal(all.calls, 'load a,load b,load c,start,before,a,before,b,before,c,end');
  const marked = await play(['a', 'b', 'c'], 'b');
  assert.equal(marked.calls, 'load a,load b,load c,start,before,b,end');
  assert.equal(marked.events.at(-1).leftOutByOnly, 2);
  assert.equal((await play(['b'])).results[0].id, all.results[1].id);
});

test('a suite is not selected until it is defined, and one that fails to be is skipped', async () => {
  const root = new Suite();
  root.test('left out', () => {});
  const [good, bad] = [root.suite('good'), root.suite('bad', { only: true })];
  good.waitFor(turn().then(() => good.test('marked', () => {}, { only: true })));
  bad.test('half', () => {});
  bad.waitFor(turn().then(throwing('typo')));
  const { outcomes, messages } = await record(root);
  assert.deepEqual(outcomes, ['marked: pass', 'half: skip']);
  assert.deepEqual(messages, ['Defining the suite "bad" failed: typo']);
});

test('a suite that is kept open runs tests as they come, and ends once', async () => {
  const { calls, note } = notebook();
  const suite = new Suite('', { testsFirst: true });
  const added = title => new Promise(onEnd => suite.test(title, note(title), { onEnd }));
  suite.hook('end', note('end'));
  suite.suite('inner').test('nested', note('nested'));
  suite.keepOpen(
    added('a')
      .then(turn)
      .then(() => added('b'))
      .then(turn),
  );
  const { of } = await record(suite);
  assert.deepEqual([calls, of('suite:start').length], [['a', 'nested', 'b', 'end'], 2]);
});

test('a suite that is kept open is told of the tests that are left out', async () => {
  const suite = new Suite();
  const added = title => new Promise(onLeftOut => suite.test(title, () => {}, { onLeftOut }));
  suite.keepOpen(
    added('a')
      .then(turn)
      .then(() => void added('b')),
  );
  const { outcomes, of } = await record(suite, { grep: 'b' });
  assert.deepEqual([outcomes, of('suite:start').length], [['b: pass'], 1]);
});

test('only holds among tests that are added together while the suite runs', async () => {
  const suite = new Suite();
  suite.test('first', () => {
    for (const title of ['before', 'marked', 'after'])
      suite.test(title, () => {}, { only: title === 'marked' });
  });
  assert.deepEqual((await record(suite)).outcomes, ['first: pass', 'marked: pass']);
});

test('a test can be marked as it runs, and failed by a signal', async () => {
  const suite = new Suite();
  const controller = new AbortController();
  for (const status of ['skip', 'todo']) {
    suite.test('passes', (_, { mark }) => mark(status));
    suite.test('throws', (_, { mark }) => mark(status) ?? assert.fail());
  }
  const { signal } = controller;
  suite.test(
    'aborted',
    () =>
      turn()
        .then(() => controller.abort())
        .then(gate),
    { signal },
  );
  suite.test('never called', () => {}, { signal });
  assert.deepEqual(
    (await record(suite)).results.map(({ status }) => status),
    ['skip', 'fail', 'todo', 'todo', 'fail', 'fail'],
  );
});
