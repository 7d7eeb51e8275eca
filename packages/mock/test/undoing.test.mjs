import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Gunner } from '@gunner/core';
import { mock } from '@gunner/mock';
import { outcomesOf } from './outcomes.mjs';

const real = { setTimeout, Date };
const newBank = () => ({ charge: () => 'real' });
const clockIsReal = () => setTimeout === real.setTimeout && Date === real.Date;

test('mocks are undone after a pass, a failure and a timeout, and before a retry', async () => {
  const bank = newBank();
  const seen = [];
  const mocking = end => () => {
    seen.push([bank.charge(), clockIsReal()]);
    mock.method(bank, 'charge', () => 'mocked');
    mock.clock();
    assert.equal(bank.charge(), 'mocked');
    return end();
  };
  const gunner = new Gunner()
    .test(
      'passes',
      mocking(() => {}),
    )
    .test('fails twice', mocking(assert.fail), { retries: 1 })
    .test(
      'times out',
      mocking(() => new Promise(resolve => setTimeout(resolve, 1))),
      { timeout: 20 },
    )
    .test(
      'is last',
      mocking(() => {}),
    );

  const outcomes = await outcomesOf(gunner);
  assert.deepEqual(
    outcomes.map(({ status }) => status),
    ['pass', 'fail', 'fail', 'pass'],
  );
  assert.deepEqual(seen, Array(5).fill(['real', true]));
  assert.ok(clockIsReal());
});

test("a Start hook's mock lasts for the suite, under those of its tests", async () => {
  const bank = newBank();
  const seen = [];
  const look = () => seen.push(bank.charge());
  const gunner = new Gunner()
    .before(Gunner.Start, () => mock.method(bank, 'charge', () => 'suite'))
    .before('first', () => mock.method(bank, 'charge', () => 'test'))
    .after('first', look)
    .test('first', look)
    .test('second', look)
    .before(Gunner.End, look);
  await outcomesOf(gunner);
  look();
  assert.deepEqual(seen, ['test', 'test', 'suite', 'suite', 'real']);
});

test('a property is put back exactly, also after restoring out of order', async () => {
  const inherited = new (class {
    charge() {}
  })();
  const getter = Object.defineProperty({}, 'charge', { get: () => assert.ok, configurable: true });
  const before = Object.getOwnPropertyDescriptors(getter);
  let send;
  const gunner = new Gunner().test('mocks', () => {
    send = mock.fn(() => 'first').mockReturnValue('later');
    send();
    mock.method(inherited, 'charge');
    mock.method(getter, 'charge');
    const early = mock.method(globalThis, 'setTimeout');
    mock.clock();
    early.mockRestore();
  });
  assert.deepEqual(await outcomesOf(gunner), [{ status: 'pass', message: undefined }]);
  assert.deepEqual(Reflect.ownKeys(inherited), []);
  assert.deepEqual(Object.getOwnPropertyDescriptors(getter), before);
  assert.ok(clockIsReal());
  assert.deepEqual([send.mock.calls.length, send()], [0, 'first']);
});

test('concurrent tests cannot replace the same thing, but can replace different ones', async () => {
  const bank = { ...newBank(), refund() {} };
  const pairs = [
    [() => mock.method(bank, 'charge'), () => mock.method(bank, 'charge'), /the method "charge"/],
    [() => mock.clock(), () => mock.clock(), /the clock/],
    [() => mock.method(bank, 'charge'), () => mock.method(bank, 'refund')],
  ];
  for (const [first, second, refusal] of pairs) {
    let release;
    const secondRan = new Promise(resolve => {
      release = resolve;
    });
    const gunner = new Gunner()
      .test('one', () => first() && secondRan)
      .test('two', () => [release(), second()].length);
    const [one, two] = await outcomesOf(gunner, { concurrency: 2 });
    assert.deepEqual([one.status, two.status], ['pass', refusal ? 'fail' : 'pass']);
    if (!refusal) continue;
    assert.match(two.message, refusal);
    assert.match(two.message, /for the test "two", because the test "one" runs at the same time/);
  }
  assert.equal(bank.charge(), 'real');
});

test('a timeout says so when fake timers were left waiting', async () => {
  const waits = () => mock.clock() && new Promise(resolve => setTimeout(resolve, 1));
  const gunner = new Gunner().test('waits', waits, { timeout: 20 });
  const [{ errors }] = await gunner.run({ standalone: false, reporter: [] });
  assert.match(errors[0].message, /timed out/);
  assert.match(errors[1].message, /1 of its timers had not fired/);
});

test('a test that has ended cannot mock', async () => {
  const bank = newBank();
  let resume;
  let late;
  const gunner = new Gunner()
    .test('ends early', () => {
      const paused = new Promise(resolve => {
        resume = resolve;
      });
      late = paused.then(() => mock.method(bank, 'charge', () => 'late')).catch(error => error);
    })
    .test('goes on', () => [resume(), late]);
  await outcomesOf(gunner);
  assert.match((await late).message, /came after the test "ends early" had ended/);
  assert.equal(bank.charge(), 'real');
});
