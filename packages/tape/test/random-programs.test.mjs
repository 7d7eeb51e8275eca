import { test } from 'node:test';
import fc from 'fast-check';
import { assertSameProgram } from './side-by-side.mjs';

const PROGRAMS = Number(process.env.TAPE_PROGRAMS ?? 12);
const SEED = Number(process.env.TAPE_SEED ?? 4);

const oneOf = (...weighted) =>
  fc.oneof(...weighted.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const delay = fc.constantFrom('ms(1)', 'ms(2)', 'ms(3)', 'ms(7)');

const plainStep = fc.constantFrom(
  't.pass(label());',
  't.pass(label());',
  't.equal(1, 2, label());',
  't.fail(label());',
  't.skip(label());',
  't.comment(label());',
  'log(label());',
  'log(label());',
  'process.nextTick(log, label());',
  'Promise.resolve(label()).then(log);',
  'setImmediate(log, label());',
);
const step = oneOf(
  [12, plainStep],
  [1, fc.constant('t.end();')],
  [1, fc.constant('t.teardown(() => log(label()));')],
);

const later = steps =>
  fc
    .tuple(
      oneOf(
        [3, delay.map(ms => body => `setTimeout(() => { ${body} }, ${ms});`)],
        [1, fc.constant(body => `setImmediate(() => { ${body} });`)],
        [1, fc.constant(body => `process.nextTick(() => { ${body} });`)],
      ),
      steps,
    )
    .map(([wrap, body]) => wrap(body));
const some = (arbitrary, maxLength) => fc.array(arbitrary, { maxLength }).map(all => all.join(' '));

const options = oneOf(
  [10, fc.constant('{}')],
  [1, fc.constant('{ skip: true }')],
  [1, fc.constant('{ todo: true }')],
  [2, fc.constantFrom('{ timeout: ms(2) }', '{ timeout: ms(5) }')],
);

const plan = oneOf([2, fc.constant('')], [1, fc.nat(4).map(count => `t.plan(${count});`)]);

function testCall(callee, depth) {
  const subtests = depth > 0 ? some(testCall('t.test', depth - 1), 3) : fc.constant('');
  const ending = oneOf(
    [4, fc.constant('t.end();')],
    [2, fc.constant('t.end(); log(label());')],
    [3, later(some(step, 2).map(steps => `${steps} t.end(); log(label());`))],
    [2, fc.constant('')],
    [1, delay.map(ms => `return sleep(${ms}).then(() => t.pass(label()));`)],
    [1, fc.constant('return Promise.resolve();')],
    [1, fc.constant('return Promise.reject(new Error(label()));')],
  );
  return fc
    .tuple(
      options,
      // tape loses track of some subtests that never end, and we do not.
      fc.constant(callee === 'test' ? '' : 'setTimeout(() => t.ended || t.end(), ms(50));'),
      oneOf([7, fc.constant('')], [1, fc.constant('t.teardown(() => sleep(ms(2)).then(log));')]),
      some(plainStep, 1),
      oneOf(
        [8, fc.tuple(plan, oneOf([1, fc.constant('')], [1, subtests])).map(both => both.join(' '))],
        // Without a plan, since tape drops a subtest that comes after a met plan, and we run it.
        [1, later(subtests)],
      ),
      some(oneOf([4, step], [1, later(some(step, 2))]), 2),
      ending,
    )
    .map(([opts, ...body]) => `${callee}(label(), ${opts}, t => { ${body.join(' ')} });\n`);
}

// Delays are all a little different, so that no two timers are due in the same instant.
const PRELUDE = `let n = 0;
const label = () => 'n' + n++;
const ms = units => units * 10000 + ((n++ ** 2 * 7919) % 4999);
`;

const program = fc
  .array(testCall('test', 2), { minLength: 12, maxLength: 12 })
  .map(tests => PRELUDE + tests.join(''));

fc.sample(program, { seed: SEED, numRuns: PROGRAMS }).forEach((source, index) => {
  test(`random program ${index} of seed ${SEED} runs as on tape`, async t => {
    await assertSameProgram(`${source}test.onFailure(() => log('failure'));`).catch(error => {
      t.diagnostic(source);
      throw error;
    });
  });
});
