import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from '../../runner/test/project.mjs';

// On Node 24 these go to Node's own function, which so checks the table.
const HOLDS = [
  '{ a: 1, b: { c: 2, d: 3 } }, { b: { c: 2 } }',
  '[1, 2, 3, 4], [2, 4]',
  '[{ a: 1, b: 2 }], [{ a: 1 }]',
  'new Set([{ a: 1, b: 2 }, 3]), new Set([{ a: 1 }])',
  'new Map([[1, { a: 1, b: 2 }], [2, 2]]), new Map([[1, { a: 1 }]])',
  'Buffer.from([1, 2, 3]), Buffer.from([1, 3])',
  'new (class A { a = 1 })(), { a: 1 }',
  'new Error("a", { cause: 1 }), new Error("a")',
  'NaN, NaN',
  'cycle(), cycle()',
];
const LACKS = [
  '{ a: 1 }, { a: "1" }',
  '{}, { a: undefined }',
  '[1, 2], [2, 1]',
  '[1], [1, 1]',
  '[], {}',
  'new Date(1), new Date(2)',
  '/a/, /a/g',
  'new Error("a"), new Error("b")',
  'new Error("a"), new TypeError("a")',
  'new Map([[1, 2]]), new Map([[2, 1]])',
  'new WeakMap(), new WeakMap()',
  '0, -0',
];

test('partialDeepStrictEqual is there on every Node', async t => {
  const tests = [...HOLDS, ...LACKS].map(
    args => `test(${JSON.stringify(args)}, t => t.assert.partialDeepStrictEqual(${args}));`,
  );
  const head = `const test = require('node:test'), cycle = () => { const a = {}; return Object.assign(a, { a }); };`;
  const report = await project(t, { 'a.test.js': [head, ...tests].join('\n') }).report();
  const titles = wanted =>
    report.tests.filter(({ status }) => status === wanted).map(({ title }) => title);
  assert.deepEqual([titles('pass'), titles('fail')], [HOLDS, LACKS]);
});
