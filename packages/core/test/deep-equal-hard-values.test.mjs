import { webcrypto } from 'node:crypto';
import { test } from 'node:test';
import { expect } from '@gunner/core';

const key = Symbol('key');
const nest = (depth, wrap, core) => Array.from({ length: depth }).reduce(wrap, core);

const tagged = value => Object.defineProperty(value, Symbol.toStringTag, { value: 'Object' });

class Named {
  constructor(id) {
    this.id = id;
  }
  toString() {
    return 'same';
  }
}

const makers = {
  ArrayBuffers: n => Uint8Array.of(n).buffer,
  DataViews: n => new DataView(Uint8Array.of(n).buffer),
  'errors with a code': code => Object.assign(new Error('x'), { code }),
  'symbol keys': n => ({ [key]: n }),
  'instances with one toString': n => new Named(n),
  'Sets of objects': n => new Set([{ n }, { n: 0 }]),
  'objects without a prototype': n => ({ __proto__: null, n }),
  'a key named valueOf': n => ({ valueOf: n }),
  'Maps with another tag': n => tagged(new Map([[1, n]])),
  'URLs with another tag': n => tagged(new URL(`https://a.test/${n}`)),
  'signed zeros': n => [n === 1 ? 0 : -0],
  cycles: n => {
    const value = { n };
    return Object.assign(value, { self: value });
  },
  'lists 100,000 deep': n => nest(100_000, inner => [inner], n),
  'Sets 20,000 deep': n => nest(20_000, inner => new Set([inner]), n),
  'Map keys 20,000 deep': n => nest(20_000, inner => new Map([[inner, 1]]), n),
  'causes 20,000 deep': n => nest(20_000, cause => new Error('x', { cause }), n),
  'a deep graph with 2^200 paths': n => [nest(200, inner => [inner, inner], 0), n],
  'a wide graph with 1000^6 paths': n => [nest(6, inner => Array(1000).fill(inner), 0), n],
  'shared Sets with 2^100 paths': n => nest(100, inner => new Set([[inner], [inner]]), n),
  'a huge sparse array': n => Object.assign([], { 4000000000: n }),
  'a 20 MB Buffer': n => Buffer.alloc(20_000_000).fill(n, 19_999_999),
  'a graph where each node points to all': n => {
    const nodes = Array.from({ length: 40 }, (_, id) => ({ id }));
    return [nodes.map(node => Object.assign(node, { all: [...nodes] })), n];
  },
};

for (const [title, make] of Object.entries(makers)) {
  test(title, async () => {
    await expect(make(1)).deepEqual(make(1));
    await expect(make(1)).notDeepEqual(make(2));
  });
}

test('large Sets of objects in another order', async () => {
  const rows = step => Array.from({ length: 20_011 }, (_, i) => ({ id: (i * step) % 20_011 }));
  await expect(new Set(rows(1))).deepEqual(new Set(rows(7919)));
});

test('CryptoKeys are compared by their material', async () => {
  const make = n =>
    webcrypto.subtle.importKey('raw', new Uint8Array(16).fill(n), 'AES-GCM', false, ['encrypt']);
  await expect(make(1)).deepEqual(await make(1));
  await expect(make(1)).notDeepEqual(await make(2));
});

test('cycles must lead back to the same place', async () => {
  const make = target => {
    const root = { n: 1, child: { n: 2, leaf: {} } };
    root.child.leaf.up = target(root);
    return root;
  };
  await expect(make(root => root)).notDeepEqual(make(root => root.child));
});
