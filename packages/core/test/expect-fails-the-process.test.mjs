import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { test } from 'node:test';

const core = JSON.stringify(createRequire(import.meta.url).resolve('@gunner/core'));

function spawn(source) {
  const program = `const { Gunner, expect, expectMany } = require(${core});
    const later = value => new Promise(resolve => setTimeout(resolve, 5, value));
    ${source}`;
  return spawnSync(process.execPath, ['-e', program], { encoding: 'utf8' });
}

/** Runs the body as a test between two that pass. */
function runBody(body) {
  const { status, stdout, stderr } = spawn(`new Gunner()
    .test('first', () => {})
    .test('subject', ${body}, { timeout: 0 })
    .test('last', () => later())
    .run({ log: false })
    .then(results => console.log(JSON.stringify({ results, outside: results.errors })));`);
  assert.equal(stderr, '');
  const { results, outside } = JSON.parse(stdout);
  assert.deepEqual([results[0].status, results[2].status, outside], ['pass', 'pass', []]);
  return { status, errors: results[1].errors };
}

const unequal = /Expected 1 to equal 2/;

const failing = [
  ['() => { expect(1).equal(2); }', unequal],
  ['() => { expect(later(1)).equal(2); }', unequal],
  ['async () => { expect(1).equal(2); await later(); }', unequal],
  ['() => { expect(1).equal(2).then(() => {}).then(() => {}); }', unequal],
  ['() => { expect(later(1)).equal(2).finally(() => {}); }', unequal],
  ['() => { expect(1).equal(2).catch(); }', unequal],
  ['() => { expect(1).equal(2).catch(error => { throw error; }); }', unequal],
  ['() => { expectMany(expect(1).equal(1), expect(later(1)).equal(2)); }', unequal],
  ['() => { Promise.all([expect(later(1)).equal(2)]); }', unequal],
  ['() => { [1].forEach(async n => { await expect(later(n)).equal(2); }); }', unequal],
  ['() => { try { expect(1).equal(2); } catch {} }', unequal],
  ['() => [expect(1).equal(1), expect(1).equal(2)]', unequal],
  ['async () => [expect(1).equal(2)]', unequal],
  ['() => { expect(Promise.reject(new Error("lost"))).notEqual(1); }', /lost/],
  ['() => expect(() => null.x).throws(TypeError, "other")', /takes 1 argument/],
  ['() => expect({ a: 1 }).hasProp("a", 2)', /takes 1 argument/],
  ['() => expect([1]).contains(1, 2)', /takes 1 argument/],
  ['() => expect(new URLSearchParams("a=1")).contains(new URLSearchParams("b=2"))', /spread/],
  ['() => expect(new Headers({ a: "1" })).notContains({ a: "1" })', /spread/],
  ['() => expect({ a: 1 }).contains(new URL("file:///a"))', /properties to look for/],
  ['() => { expect(1); }', /matcher/],
  ['() => { expect(false).isTrue; }', /matcher/],
  ['async () => { await expect(false); }', /matcher/],
  ['() => expect(1).toBe(1)', /toBe is not a matcher/],
  ['() => { expect(1).to.be.ok; }', /to is not a matcher/],
  ['(_, { plan }) => { plan(2); expectMany(expect(1).equal(1)); }', /planned 2 .* made 1/],
];

for (const [body, message] of failing) {
  test(`fails once: ${body}`, () => {
    const { status, errors } = runBody(body);
    assert.equal(status, 1);
    assert.equal(errors.length, 1, JSON.stringify(errors));
    assert.match(errors[0].message, message);
  });
}

const passing = [
  'async () => { try { await expect(1).equal(2); } catch {} }',
  'async () => { const held = expect(1).equal(2); await later(); await held.catch(() => {}); }',
  '() => { expect(later(1)).equal(2).then(() => {}).finally(() => {}).catch(() => {}); }',
  '() => Promise.allSettled([expect(1).equal(2), expect(later(1)).equal(2)])',
  '() => expect(expectMany(expect(1).equal(2), expect(later(1)).equal(2))).rejects()',
  '() => expect(Promise.reject(new Error())).isPromise()',
  '(_, { plan }) => { plan(2); const one = expect(1); one.exists(); one.notEqual(2); }',
];

for (const body of passing) {
  test(`passes: ${body}`, () => assert.deepEqual(runBody(body), { status: 0, errors: [] }));
}

test('two 50 MB strings are reported at their difference', () => {
  const text = mark => `'a'.repeat(4e7) + '${mark}' + 'b'.repeat(1e7)`;
  const { status, errors } = runBody(`() => expect(${text('X')}).equal(${text('Y')})`);
  assert.equal(status, 1);
  assert.match(
    errors[0].actual,
    /^\(39,999,800 characters\) …'a+Xb+'… \(9,999,801 more characters\)$/,
  );
  assert.match(errors[0].expected, /aYb/);
});

test('lists nested 100,000 deep are reported at their difference', () => {
  const list = core => `Array.from({ length: 1e5 }).reduce(inner => [inner], '${core}')`;
  const { status, errors } = runBody(`() => expect(${list('X')}).deepEqual(${list('Y')})`);
  assert.equal(status, 1);
  assert.match(errors[0].actual, /^… 99,994 levels down:.*'X'/s);
  assert.match(errors[0].expected, /'Y'/);
});

test('outside a run, a floating failure is an unhandled rejection', () => {
  const { status, stderr } = spawn('expect(1).equal(2);');
  assert.equal(status, 1);
  assert.match(stderr, unequal);
});
