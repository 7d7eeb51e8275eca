import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import os, { hostname } from 'node:os';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { mock } from '@gunner/mock';
import { inGunner } from './outcomes.mjs';

test(
  'the clock moves only when it is told to',
  inGunner(async () => {
    const clock = mock.clock({ now: '2030-01-01' });
    const start = performance.now();
    const woke = [];
    sleep(1000)
      .then(() => sleep(1000))
      .then(() => woke.push(new Date().toISOString()));
    await clock.tickAsync(1999);
    assert.deepEqual([woke, clock.countTimers()], [[], 1]);
    await clock.tickAsync(1);
    assert.deepEqual([woke, performance.now() - start], [['2030-01-01T00:00:02.000Z'], 2000]);
    assert.throws(() => mock.clock(), /already fake/);
  }),
);

test(
  'a date from the fake clock is an ordinary date',
  inGunner(() => {
    const before = new Date(5);
    mock.clock({ now: 5 });
    class Day extends Date {}
    assert.deepEqual(
      [new Date(), new Date(5), Date.now(), Date()],
      [before, before, 5, String(before)],
    );
    assert.ok(before instanceof Date && new Day() instanceof Day && !(before instanceof Day));
    assert.equal(new Day().getTime(), 5);
    mock.method(Date.prototype, 'getTimezoneOffset', () => 7);
    assert.deepEqual([before.getTimezoneOffset(), new Date().getTimezoneOffset()], [7, 7]);
  }),
);

test(
  "Node's own timers stay real",
  inGunner(async () => {
    mock.clock({
      toFake: ['Date', 'nextTick', 'queueMicrotask', 'setImmediate', 'setTimeout', 'clearTimeout'],
    });
    const server = createServer((_, response) =>
      response.setHeader('connection', 'close').end('hello'),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    try {
      const response = await fetch(`http://127.0.0.1:${server.address().port}`);
      assert.equal(await response.text(), 'hello');
    } finally {
      server.close();
    }
  }),
);

test(
  'a method keeps its this, its statics and its class',
  inGunner(() => {
    class Account {
      static fee = 1;
      #cents = 5;
      balance() {
        return this.#cents;
      }
    }
    const bank = { Account };
    const made = mock.method(bank, 'Account');
    const balance = mock.method(Account.prototype, 'balance');
    const account = new bank.Account('ada');
    assert.deepEqual(
      [account.balance(), bank.Account.fee, account instanceof Account],
      [5, 1, true],
    );
    assert.deepEqual([made.mock.calls, balance.mock.contexts[0] === account], [[['ada']], true]);
  }),
);

test("a built-in module's method is replaced for those who import it by name", async () => {
  const real = hostname;
  await inGunner(() => {
    mock.method(os, 'hostname', () => 'mocked');
    assert.equal(hostname(), 'mocked');
  })();
  assert.equal(hostname, real);
});

test(
  'wrong arguments are refused with the reason',
  inGunner(async () => {
    const module = await import('./outcomes.mjs');
    const refusals = [
      [() => mock.fn(5), /needs a function as the implementation/],
      [() => mock.method(undefined, 'a'), /needs an object, but got undefined/],
      [() => mock.method({}, 'a'), /"a" does not exist/],
      [() => mock.method({ a: 1 }, 'a'), /"a" is of type number/],
      [() => mock.method(Object.freeze({ a() {} }), 'a'), /read-only/],
      [() => mock.method(module, 'inGunner'), /exports of this module are read-only/],
      [() => mock.clock(new Date()), /\{ now: date \}/],
      [() => mock.clock({ now: 'soon' }), /valid date/],
      [() => mock.clock({ tofake: [] }), /Did you mean "toFake"/],
      [() => mock.clock({ toFake: ['date'] }), /Did you mean "Date"/],
    ];
    for (const [call, message] of refusals) assert.throws(call, message);
    await assert.rejects(mock.import('node:os', { 'node:fs': 1 }), /object of exports/);
  }),
);
