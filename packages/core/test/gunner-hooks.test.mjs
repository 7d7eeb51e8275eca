import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { Gunner } from '@gunner/core';

const embedded = { standalone: false };
const statuses = results => results.map(({ status }) => status);
const messages = errors => errors.map(({ message }) => message);
const throwing = message => () => {
  throw new Error(message);
};

function journal() {
  const calls = [];
  return { calls, note: name => () => void calls.push(name) };
}

test('hooks run in the documented order, whenever they were registered', async () => {
  const { calls, note } = journal();
  await new Gunner()
    .before(Gunner.End, note('end 1'))
    .after('*', note('after * 1'))
    .after('a', note('after a'))
    .before('a', note('before a'))
    .test('a', (_, { teardown }) => {
      calls.push('a');
      teardown(note('teardown 1'));
      teardown(note('teardown 2'));
    })
    .before('*', note('before *'))
    .after('*', note('after * 2'))
    .before(Gunner.Start, note('start'))
    .before(Gunner.End, note('end 2'))
    .run(embedded);
  assert.deepEqual(calls, [
    ...['start', 'before *', 'before a', 'a', 'teardown 2', 'teardown 1'],
    ...['after a', 'after * 1', 'after * 2', 'end 1', 'end 2'],
  ]);
});

test('a group runs inside its parent’s hooks and does not leak state out', async () => {
  const { calls, note } = journal();
  const starts = [];
  await new Gunner()
    .before(Gunner.Start, () => 1, 'outer')
    .before('*', note('outer before'))
    .after('*', note('outer after'))
    .group('inner', group =>
      group
        .before(Gunner.Start, state => state['@start'].outer + 1, 'inner')
        .before('*', note('inner before'))
        .after('*', note('inner after'))
        .test('a', state => starts.push(state['@start'])),
    )
    .test('a', state => starts.push(state['@start']))
    .run(embedded);
  assert.deepEqual(starts, [{ outer: 1, inner: 2 }, { outer: 1 }]);
  assert.deepEqual(calls.slice(0, 4), [
    'outer before',
    'inner before',
    'inner after',
    'outer after',
  ]);
});

test('state holds awaited values by label, falsy and awkward ones too', async () => {
  const gunner = new Gunner();
  const values = [0, '', false, null];
  for (const value of values) gunner.before('*', async () => value, `is ${value}`);
  gunner.before('*', () => 'unlabelled');
  gunner.before('a', () => 1, 'n').before('a', state => state['@this'].n + 1, 'n');
  gunner.before(Gunner.Start, () => ({ polluted: true }), '__proto__');
  gunner.before(Gunner.Start, () => 'mine', 'constructor');
  const seen = [];
  gunner.test('a', state => seen.push(state)).test('b', state => seen.push(state));
  gunner.before(Gunner.End, state => seen.push(state));
  await gunner.run(embedded);

  const [a, b, end] = seen;
  assert.deepEqual(Object.values(a['@every']), values);
  assert.deepEqual([a['@this'], b['@this']], [{ n: 2 }, {}]);
  assert.notEqual(a['@every'], b['@every']);
  assert.deepEqual(Object.keys(a['@start']), ['__proto__', 'constructor']);
  assert.equal(a['@start'].polluted, undefined);
  assert.equal('@results' in a, false);
  assert.deepEqual(statuses(end['@results']), ['pass', 'pass']);
});

test('a failed Start hook skips the tests with its cause, and End hooks run', async () => {
  const { calls, note } = journal();
  const reasons = [];
  const results = await new Gunner()
    .before(Gunner.Start, throwing('no database'))
    .before(Gunner.Start, note('second start'))
    .group('inner', group => group.before(Gunner.Start, note('inner start')).test('a', note('a')))
    .before(Gunner.End, note('end'))
    .on('test:skip', ({ reason }) => reasons.push(reason))
    .run(embedded);
  assert.deepEqual([calls, statuses(results), results.ok], [['end'], ['skip'], false]);
  assert.match(reasons[0], /no database/);
});

test('a failed before hook stops its test alone, and after hooks run', async () => {
  const { calls, note } = journal();
  const results = await new Gunner()
    .before('a', throwing('not ready'))
    .before('a', note('second before'))
    .after('a', note('after'))
    .test('a', note('a'))
    .test('b', note('b'))
    .run(embedded);
  assert.deepEqual(
    [calls, statuses(results)],
    [
      ['after', 'b'],
      ['fail', 'pass'],
    ],
  );
  assert.equal(results[0].errors[0].phase, 'before');
});

test('no error is lost when the body, teardowns, after hooks and End hooks all fail', async () => {
  const results = await new Gunner()
    .test('a', (_, { teardown }) => {
      teardown(throwing('teardown'));
      throw new Error('body');
    })
    .after('a', throwing('after 1'))
    .after('*', throwing('after 2'))
    .before(Gunner.End, throwing('end 1'))
    .before(Gunner.End, throwing('end 2'))
    .run(embedded);
  assert.deepEqual(messages(results[0].errors), ['body', 'teardown', 'after 1', 'after 2']);
  assert.deepEqual(messages(results.errors), [
    'An End hook failed: end 1',
    'An End hook failed: end 2',
  ]);
});

test('a hook that names no test fails the run, and one whose test is filtered out does not', async () => {
  const gunner = new Gunner().test('totals', () => {}).test('other', () => {});
  gunner.before('totals', () => {});
  assert.equal((await gunner.run({ ...embedded, grep: 'other' })).ok, true);
  const { ok, errors } = await gunner.after('totlas', () => {}).run(embedded);
  assert.equal(ok, false);
  assert.match(errors[0].message, /"totlas".*Did you mean "totals"/);
});

test('a retry runs the hooks again with fresh state', async () => {
  let made = 0;
  const seen = [];
  const [result] = await new Gunner()
    .before('*', state => [...(state['@every'].list ?? []), ++made], 'list')
    .test(
      'a',
      (state, { attempt }) => {
        seen.push(state['@every'].list);
        assert.equal(attempt, 3);
      },
      { retries: 5 },
    )
    .run(embedded);
  assert.deepEqual(
    [seen, result.status, result.attempts, result.errors],
    [[[1], [2], [3]], 'pass', 3, []],
  );
});

test('skipped tests run no hooks', async () => {
  const { calls, note } = journal();
  const gunner = new Gunner().before('*', note('before')).before(Gunner.Start, note('start'));
  const results = await gunner.skip('a', note('a')).todo('b').run(embedded);
  assert.deepEqual([calls, statuses(results), results.ok], [[], ['skip', 'todo'], true]);
});

test('a hook has its test’s time limit, and its signal is aborted', async () => {
  let signal;
  const [result] = await new Gunner()
    .before('a', (_, context) => {
      signal = context.signal;
      return new Promise(() => {});
    })
    .test('a', () => {}, { timeout: 5 })
    .run(embedded);
  assert.deepEqual([result.errors[0].code, result.errors[0].phase], ['GUNNER_TIMEOUT', 'before']);
  assert.equal(signal.aborted, true);
});

test('a printed promise does not give away the state', async () => {
  let printed;
  await new Gunner()
    .before(Gunner.Start, () => 'hunter2', 'secret')
    .test('a', () => {
      printed = inspect(Promise.resolve(), { depth: 10 });
    })
    .run(embedded);
  assert.match(printed, /^Promise/);
  assert.doesNotMatch(printed, /hunter2|session/);
});
