import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { receiptFor } from './receipt.js';

const CANCEL_WITHIN = 60 * 60 * 1000;

const isItem = item =>
  typeof item?.sku === 'string' &&
  Number.isInteger(item.cents) &&
  item.cents >= 0 &&
  Number.isInteger(item.quantity) &&
  item.quantity > 0;

async function placeOrder({ store, mailer }, request) {
  const items = (await json(request).catch(() => undefined))?.items;
  if (!Array.isArray(items) || items.length === 0 || !items.every(isItem)) {
    return [400, { error: 'An order needs items, each with a sku, cents and a quantity.' }];
  }
  const total = items.reduce((sum, item) => sum + item.cents * item.quantity, 0);
  const order = await store.add({ items, total, placedAt: new Date().toISOString() });
  await mailer.send({ subject: `Order ${order.id}`, text: receiptFor(order) });
  return [201, order];
}

async function route(parts, request) {
  const { store } = parts;
  const { method, url } = request;
  if (url === '/orders' && method === 'GET') return [200, store.all()];
  if (url === '/orders' && method === 'POST') return placeOrder(parts, request);

  const order = store.find(/^\/orders\/([\w-]+)$/.exec(url)?.[1]);
  if (!order) return [404, { error: `Nothing is at ${url}.` }];
  if (method === 'GET') return [200, order];
  if (method !== 'DELETE') return [405, { error: 'An order can be read or deleted.' }];
  if (Date.now() - Date.parse(order.placedAt) > CANCEL_WITHIN) {
    return [409, { error: 'An order can be cancelled within an hour.' }];
  }
  await store.remove(order.id);
  return [200, order];
}

/** Serves the store on a free loopback port, and has the mailer send a receipt for each order. */
export async function startService(parts) {
  const server = createServer(async (request, response) => {
    const [status, body] = await route(parts, request).catch(error => [
      500,
      { error: error.message },
    ]);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => new Promise(resolve => server.close(resolve)),
  };
}
