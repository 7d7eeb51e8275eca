import assert from 'node:assert/strict';
import { test } from 'node:test';
import { play, runs } from '@gunner/core/testing';
import { runOf } from './fixtures/made-runs.mjs';

// The reporter takes its clock and timers when it is loaded, so it is loaded among fake ones.
const timers = new Set();
let time = 0;
const real = { setInterval, clearInterval };
const realNow = Date.now;
globalThis.setInterval = tick => {
  const timer = { tick, holdsProcess: true, unref: () => (timer.holdsProcess = false) };
  timers.add(timer);
  return timer;
};
globalThis.clearInterval = timer => timers.delete(timer);
Date.now = () => time;
const { pretty } = await import('@gunner/reporter-pretty');
Object.assign(globalThis, real);
Date.now = realNow;

/** pretty, in a run where the named test takes `ms`. */
const waitingIn = (title, ms, options) => (events, context) => {
  pretty(options)(events, context);
  events.on('test:start', ({ test }) => {
    if (test.title !== title) return;
    time += ms;
    for (const timer of timers) timer.tick();
  });
};

const ERASE = '\x1b[1G\x1b[K';
const three = runOf([{ tests: [{ title: 'one' }, { title: 'two' }, { title: 'three' }] }]);
const VERDICT = '\nPassed: 3 passed, 0 failed (5 ms)\n';

test('a long run shows the running test, and erases that before each line', async () => {
  assert.equal(
    await play(three, waitingIn('two', 1500), { columns: 80 }),
    `✓ one\n1.5 s · 1 passed · two${ERASE}✓ two\n1.5 s · 2 passed · three${ERASE}✓ three\n${VERDICT}`,
  );
});

test('a short run and a pipe get no progress', async () => {
  const plain = `✓ one\n✓ two\n✓ three\n${VERDICT}`;
  assert.equal(await play(three, waitingIn('two', 900), { columns: 80 }), plain);
  assert.equal(await play(three, waitingIn('two', 9000)), plain);
});

test('beside dots it is cut to the rest of the line, and erased without them', async () => {
  const report = await play(three, waitingIn('three', 1500, { style: 'dot' }), { columns: 28 });
  assert.ok(report.startsWith('..  1.5 s · 2 passed · t…\x1b[3G\x1b[K.\n'), report);
});

test('it makes way for what a test writes to standard error', async () => {
  const report = await play(runs.passes, waitingIn('warns of low stock', 1500), { columns: 80 });
  assert.ok(report.includes(`low stock${ERASE}  ┌ cart › warns of low stock (stderr)\n`), report);
});

test('it is not drawn over a line that a test has left open', async () => {
  const run = runOf([{ tests: [{ logs: ['Password: '] }] }]);
  const reporter = (events, context) => {
    pretty()(events, context);
    events.on('log', () => {
      time += 1500;
      for (const timer of timers) timer.tick();
    });
  };
  assert.match(await play(run, reporter, { columns: 80 }), /│ Password: \n✓ works\n/);
});

test('its timer does not hold the process, and is gone after the run', async () => {
  let during;
  const reporter = (events, context) => {
    pretty()(events, context);
    events.on('suite:start', () => (during = [...timers].map(timer => timer.holdsProcess)));
  };
  await play(three, reporter, { columns: 80 });
  assert.deepEqual([during, timers.size], [[false], 0]);
});
