import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, Gunner } from 'gunner';
import { mock } from 'gunner/mock';
import { receiptFor } from '../src/receipt.js';
import { startService } from '../src/service.js';
import { openStore } from '../src/store.js';

const tea = { sku: 'tea', cents: 450, quantity: 2 };
const mug = { sku: 'mug', cents: 1200, quantity: 1 };

function client(url) {
  return async (method, path, body) => {
    const response = await fetch(url + path, { method, body: JSON.stringify(body) });
    return { status: response.status, body: await response.json() };
  };
}

async function placeOrder(state) {
  const { body } = await state['@every'].request('POST', '/orders', { items: [tea] });
  return body;
}

const gunner = new Gunner('orders service');

// Once for the suite. Each hook sees what the earlier ones stored.
gunner.before(Gunner.Start, () => mkdtemp(join(tmpdir(), 'orders-')), 'dir');
gunner.before(Gunner.Start, state => openStore(join(state['@start'].dir, 'orders.json')), 'store');
gunner.before(Gunner.Start, () => ({ async send() {} }), 'mailer');
gunner.before(Gunner.Start, state => startService(state['@start']), 'service');
gunner.before(Gunner.End, state => state['@start'].service?.close());
gunner.before(Gunner.End, state => rm(state['@start'].dir, { recursive: true }));

// Around every test.
gunner.before('*', state => client(state['@start'].service.url), 'request');
gunner.after('*', state => state['@start'].store.clear());

gunner.test('totals add up', async ({ '@every': { request } }) => {
  const { status, body } = await request('POST', '/orders', { items: [tea, mug] });
  await expect(status).equal(201);
  await expect(body).hasPair('total', 2100);
});

gunner.test('each test starts without orders', ({ '@every': { request } }) =>
  expect(request('GET', '/orders')).deepEqual({ status: 200, body: [] }),
);

// For one test, by its title.
gunner.before('an order can be read back', placeOrder, 'order');
gunner.test('an order can be read back', ({ '@every': { request }, '@this': { order } }) =>
  expect(request('GET', `/orders/${order.id}`)).deepEqual({ status: 200, body: order }),
);

gunner.before('orders outlive a restart', placeOrder, 'order');
gunner.test('orders outlive a restart', async state => {
  const reopened = await openStore(state['@start'].store.file);
  await expect(reopened.all()).deepEqual([state['@this'].order]);
});

gunner.before('a cancelled order is gone', placeOrder, 'order');
gunner.test('a cancelled order is gone', async ({ '@every': { request }, '@this': { order } }) => {
  await expect(request('DELETE', `/orders/${order.id}`)).hasPair('status', 200);
  await expect(request('GET', `/orders/${order.id}`)).hasPair('status', 404);
});

gunner.test('orders placed at once are all kept', async state => {
  await Promise.all(Array.from({ length: 5 }, () => placeOrder(state)));
  const reopened = await openStore(state['@start'].store.file);
  await expect(reopened.all()).hasLength(5);
});

// Mocks and the fake clock are undone when their test ends.
gunner.test('each order is confirmed by mail', async state => {
  const send = mock.method(state['@start'].mailer, 'send');
  const order = await placeOrder(state);
  await expect(send).calledTimes(1);
  await expect(send).calledWith({
    subject: `Order ${order.id}`,
    text: expect.matching(/Total +9\.00/),
  });
});

gunner.test('an order cannot be cancelled after an hour', async state => {
  const clock = mock.clock({ now: '2030-01-01T09:00:00Z' });
  const order = await placeOrder(state);
  clock.tick(61 * 60 * 1000);
  await expect(state['@every'].request('DELETE', `/orders/${order.id}`)).hasPair('status', 409);
});

// The text is kept in __snapshots__. After a change that is meant, run `gunner -u`.
gunner.test('a receipt lists the items', () =>
  expect(
    receiptFor({ items: [tea, mug], total: 2100, placedAt: '2030-01-01T09:00:00.000Z' }),
  ).matchesSnapshot(),
);

gunner.group('refuses an order', group =>
  group.each(
    [
      { problem: 'no items', items: [] },
      { problem: 'a negative price', items: [{ ...tea, cents: -1 }] },
      { problem: 'half an item', items: [{ ...mug, quantity: 0.5 }] },
    ],
    ({ problem }) => `with ${problem}`,
    ({ items }, { '@every': { request } }) =>
      expect(request('POST', '/orders', { items })).hasPair('status', 400),
  ),
);
