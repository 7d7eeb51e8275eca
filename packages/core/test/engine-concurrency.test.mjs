import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, Gunner, Suite } from '@gunner/core';
import { gate, never, record, throwing, turn } from './fixtures/run-and-record.mjs';

/** Bodies that note how many of them were under way when each began. */
function counter() {
  let now = 0;
  const seen = [];
  async function body() {
    seen.push(++now);
    await turn();
    now--;
  }
  return { seen, body };
}

test('no more tests are under way than a group, suite or run allows', async () => {
  for (const [group, run, most] of [
    [undefined, undefined, 1],
    [3, undefined, 3],
    [undefined, 2, 2],
    [1, 4, 1],
  ]) {
    const { seen, body } = counter();
    await new Gunner()
      .group('g', g => g.each([1, 2, 3, 4, 5], '%s', body), { concurrency: group })
      .run({ standalone: false, concurrency: run });
    assert.deepEqual([seen.length, Math.max(...seen)], [5, most]);
  }
  assert.throws(() => new Suite('', { concurrency: 0 }), /1 or more/);
});

test('a test or nested suite that is not concurrent runs alone', async () => {
  const { seen, body } = counter();
  const suite = new Suite('', { concurrency: Number.POSITIVE_INFINITY });
  for (const concurrent of [true, true, false, true]) suite.test('t', body, { concurrent });
  for (const concurrent of [undefined, true, true])
    suite.suite('s', { concurrent }).test('t', body);
  await record(suite);
  assert.deepEqual(seen, [1, 2, 1, 1, 1, 1, 2]);
});

test('events come in one piece and in the order of starting, each with its own test', async () => {
  const second = gate();
  const suite = new Suite('', { concurrency: 4 });
  suite.test('slow', async (_, { log }) => log(await second));
  suite.test('floats', (_, { log }) => {
    log('of floats');
    expect(turn()).equal(1);
  });
  suite.test('flaky', (_, { attempt }) => turn().then(() => assert.ok(attempt > 1)), {
    retries: 1,
  });
  suite.test('hangs', never, { timeout: 5, onEnd: () => second.open('of slow') });
  const { events } = await record(suite);
  assert.deepEqual(
    events
      .filter(event => event.test)
      .map(({ type, test, text }) => `${type} ${test.title}${text ? `: ${text}` : ''}`),
    [
      ...['test:start slow', 'log slow: of slow\n', 'test:pass slow'],
      ...['test:start floats', 'log floats: of floats\n', 'test:fail floats'],
      ...['test:start flaky', 'test:retry flaky', 'test:pass flaky'],
      ...['test:start hangs', 'test:fail hangs'],
    ],
  );
});

test('a cancel fails all that are under way, and bail lets them finish', async () => {
  const controller = new AbortController();
  const cancelled = new Suite('', { concurrency: 2 });
  let cleaned = 0;
  cancelled.hook('after', () => void cleaned++);
  cancelled.test('a', never);
  cancelled.test('b', () => turn().then(() => controller.abort()));
  cancelled.test('c', never);
  const { outcomes } = await record(cancelled, { signal: controller.signal });
  assert.deepEqual([outcomes, cleaned], [['a: fail', 'b: fail', 'c: skip'], 2]);

  const bailed = new Suite('', { concurrency: 2 });
  bailed.test('a', turn);
  bailed.test('b', throwing('b'));
  bailed.test('c', turn);
  assert.deepEqual((await record(bailed, { bail: true })).outcomes, [
    'a: pass',
    'b: fail',
    'c: skip',
  ]);
});

test('a source that dies fails every test that it had started', async () => {
  const suite = new Suite('', { concurrency: 2 });
  const end = gate();
  for (const title of ['a', 'b', 'c']) suite.test(title, () => end);
  const { outcomes } = await record(async run => {
    const relay = run.relay({ worker: 2 });
    let alive = true;
    const supervisor = {
      planned: outline => relay.plan(outline),
      started: info => alive && relay.started(info),
      calling() {},
      returned() {},
    };
    const reporter = events =>
      events.on('*', (type, payload) => alive && relay.push({ type, ...payload }));
    const source = record(suite, { supervisor, reporter });
    await turn();
    alive = false;
    relay.cutOff('It died.');
    end.open();
    await source;
  });
  assert.deepEqual(outcomes, ['a: fail', 'b: fail', 'c: skip']);
});

test('a test that a worker died in has the time until then, and one in a log has none', async () => {
  const suite = new Suite();
  suite.test('t', () => {});
  const [, ...starts] = (await record(suite)).events.slice(0, 3);
  for (const worker of [1, undefined]) {
    const { results } = await record(run => {
      const relay = run.relay({ worker });
      for (const event of starts) relay.push({ ...event, at: event.at - 7000 });
      relay.cutOff('It died.');
    });
    assert.equal(results[0].duration > 6000, worker === 1);
  }
});

test('a subtest starts at once, can be awaited, and keeps its async context', async () => {
  const storage = new AsyncLocalStorage();
  const calls = [];
  const suite = new Suite();
  suite.test(
    'parent',
    async (_, { runSubtest }) => {
      const first = runSubtest('first', () => calls.push('first') && turn());
      storage.run('mine', () =>
        runSubtest('queued', () => calls.push(storage.getStore()) && turn().then(throwing('x'))),
      );
      calls.push('body');
      calls.push((await first).status);
    },
    { hooks: { after: [() => calls.push('after')] } },
  );
  const { outcomes } = await record(suite);
  storage.disable();
  assert.deepEqual(calls.toSorted(), ['after', 'body', 'first', 'mine', 'pass']);
  assert.deepEqual([calls[0], calls[1], calls.at(-1)], ['first', 'body', 'after']);
  assert.deepEqual(outcomes, ['first: pass', 'queued: fail', 'parent: fail']);
});

test("subtests overlap as far as their parent allows, and end with the parent's timeout", async () => {
  const { seen, body } = counter();
  const suite = new Suite();
  suite.test('wide', (_, { runSubtest }) => ['a', 'b', 'c'].map(title => runSubtest(title, body)), {
    concurrency: 2,
  });
  suite.test('late', (_, { runSubtest, timeout }) => {
    timeout(5);
    return ['d', 'e'].map(title => runSubtest(title, never, { timeout: 0 }));
  });
  const { outcomes, results } = await record(suite);
  assert.equal(Math.max(...seen), 2);
  assert.deepEqual(outcomes.slice(3), ['wide: pass', 'd: fail', 'e: skip', 'late: fail']);
  assert.match(results.at(-1).errors[0].message, /timed out.*waiting on a subtest/);
});

test('an interrupted parent takes its subtests along, at any depth', async () => {
  const suite = new Suite();
  const middle = (_, { runSubtest, subtest }) => {
    void runSubtest('inner', never, { timeout: 0 });
    void runSubtest('queued', () => {});
    subtest('later', () => {});
  };
  suite.test('outer', (_, { runSubtest }) => runSubtest('middle', middle), { timeout: 50 });
  const keepAlive = setTimeout(() => {}, 5000);
  const { outcomes } = await record(suite);
  clearTimeout(keepAlive);
  assert.deepEqual(outcomes, [
    'inner: fail',
    'queued: skip',
    'later: skip',
    'middle: fail',
    'outer: fail',
  ]);
});

test('a subtest says when it started, and not when its parent did', async () => {
  const suite = new Suite();
  suite.test('parent', async (_, { runSubtest }) => {
    await sleep(30);
    await runSubtest('sub', () => {});
  });
  const [parent, sub] = (await record(suite)).of('test:start');
  assert.ok(sub.at - parent.at >= 25);
});

test('a test whose result a dying worker held back has the time since it started', async () => {
  const suite = new Suite();
  suite.test('t', () => {});
  const [, { suite: info }, { test: held }] = (await record(suite)).events;
  const { results } = await record(async run => {
    const relay = run.relay({ worker: 1 });
    relay.plan({ suite: info, children: [held] });
    relay.started(held);
    await sleep(30);
    relay.cutOff('It died.');
  });
  assert.ok(results[0].duration >= 25);
});

test('a test that returns too late is told that others may have held it up', async () => {
  const suite = new Suite('', { concurrency: 2 });
  suite.test('quick', async () => {}, { timeout: 5 });
  suite.test('blocks', () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20));
  const { results } = await record(suite);
  assert.match(results[0].errors[0].message, /timed out.*concurrent tests blocked the event loop/);
});
