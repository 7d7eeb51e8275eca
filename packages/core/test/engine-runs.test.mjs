import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { Gunner, runSuite, Suite, startRun } from '@gunner/core';
import { runs } from '@gunner/core/testing';

const embedded = { standalone: false };

function suiteOf(title, body = () => {}) {
  const suite = new Suite(title);
  suite.test(title, body);
  return suite;
}

test('runs that load files side by side each keep their own', async () => {
  async function job(name, ms) {
    const run = startRun(embedded);
    await run.load(`${name}.js`, () => sleep(ms).then(() => suiteOf(name)));
    const { results } = await run.end();
    return results.map(({ title }) => title);
  }
  assert.deepEqual(await Promise.all([job('a', 1), job('b', 20), job('c', 10)]), [
    ['a'],
    ['b'],
    ['c'],
  ]);
});

test('a run goes on loading files after one of its tests has loaded some', async () => {
  const run = startRun(embedded);
  let inner;
  await run.load('a.js', () =>
    suiteOf('a', async () => {
      const own = startRun(embedded);
      await own.load('fixture.js', () => suiteOf('fixture'));
      inner = await own.end();
    }),
  );
  await run.load('b.js', () => suiteOf('b'));
  const titles = ({ results }) => results.map(({ title }) => title);
  assert.deepEqual([titles(await run.end()), titles(inner)], [['a', 'b'], ['fixture']]);
});

for (const last of ['run:start', 'test:start']) {
  test(`a relay whose source stops after ${last} fails the run, and every start has its end`, async () => {
    const heard = [];
    const reporter = events => events.on('*', type => heard.push(type));
    const run = startRun({ ...embedded, reporter, allowEmpty: true });
    const relay = run.relay();
    const { events } = runs.passes;
    for (const event of events.slice(0, events.findIndex(({ type }) => type === last) + 1))
      relay.push(event);
    assert.equal((await run.end()).ok, false);
    const count = type => heard.filter(other => other === type).length;
    assert.deepEqual(
      [count('suite:end'), count('test:fail')],
      [count('suite:start'), count('test:start')],
    );
  });
}

test('a last call that rejects fails the run', async () => {
  const run = startRun(embedded);
  void run.suite(suiteOf('a'));
  run.whenDone(() => sleep(5).then(() => assert.fail('boom')));
  const { errors } = await run.end();
  assert.deepEqual(
    errors.map(({ message }) => message),
    ['boom'],
  );
});

test('wrong arguments throw at once, and say what is wanted', async () => {
  const run = startRun({ ...embedded, allowEmpty: true });
  for (const [call, message] of [
    [() => run.suite(new Gunner()), /must be a Suite/],
    [() => run.suite(suiteOf('a'), { timout: 1 }), /Did you mean "timeout"/],
    [() => run.load(new URL('file:///a.js'), () => {}), /file.*must be a string/],
    [() => run.load('a.js'), /must be a function/],
    [() => run.task(() => {}), /options of task\(\)/],
    [() => run.task(() => {}, { kind: 'before', name: 'x' }), /'start' or 'end'/],
    [() => run.task(() => {}, { kind: 'start' }), /name.*must be a string/],
    [() => run.stop(), /reason.*must be a string/],
    [() => run.whenDone(), /must be a function/],
    [() => run.relay().push('{}'), /must be an object/],
    [() => startRun({ ...embedded, startTime: '1766289600000' }), /ISO 8601/],
  ]) {
    assert.throws(call, { name: 'TypeError', message });
  }
  assert.equal((await run.end()).ok, true);
  await assert.rejects(runSuite([suiteOf('a')], embedded), /must be a Suite/);
});

test('an assertion whose ok is a promise does not pass', async () => {
  const assertion = { ok: Promise.resolve(false), name: 'n', operator: 'ok' };
  const { results } = await runSuite(
    suiteOf('a', (_, context) => context.assert(assertion)),
    embedded,
  );
  assert.match(results[0].errors[0].message, /"ok".*true or false/);
});

/** Loads two files whose End hooks add a test three times, and gives what happened in order. */
async function orderOfAddedTests(loadFile) {
  const calls = [];
  const run = startRun({ standalone: false });
  for (const name of ['a', 'b']) {
    await loadFile(run, name, () => {
      let added = 0;
      const suite = new Suite();
      const add = () =>
        suite.test('t', () => {
          calls.push(name + added);
          return added % 2 === 0 ? Promise.resolve() : undefined;
        });
      add();
      suite.hook('end', () => void (added++ < 3 && add()));
    });
    calls.push('loaded');
  }
  await run.end();
  return calls.join(' ');
}

test('tests that End hooks add run in the order of version 1 under load()', async () => {
  const order = await orderOfAddedTests((run, file, load) => run.load(file, load));
  assert.equal(order, 'a0 a1 a2 loaded a3 b0 b1 b2 loaded b3');
});

test('a file that settles ends after all tests that its End hooks add', async () => {
  const order = await orderOfAddedTests((run, file, load) =>
    run.files([{ file, load, settle: true }]),
  );
  assert.equal(order, 'a0 a1 a2 a3 loaded b0 b1 b2 b3 loaded');
});
