import type { ErrorData } from '@gunner/core';
import { raised, thrown } from '../errors';
import { log, type RecordedRun, record, suite, test } from '../recording';

const FILE = 'test/orders.test.js';

const SOURCE = `const { Gunner, expect } = require('@gunner/core');

const gunner = new Gunner('orders');
const order = { id: 7, items: ['tea', 'milk'], total: 13 };

gunner.test('has an id', () => expect(order.id).equal(7));
gunner.test('adds up', (_, { log }) => {
  log('2 items');
  return expect(order.total).equal(12);
});
gunner.test('keeps its items', () =>
  expect(order).deepEqual({ id: 7, items: ['tea', 'rice'], total: 13 }),
);
gunner.test('is saved', () => {
  const cause = new RangeError('the disk is full');
  throw new Error('cannot save order 7', { cause });
});
gunner.test('is announced', () => {
  const mail = new Error('no mail server');
  throw new AggregateError([mail, 'no phone number'], 'nobody was told');
});
gunner.test('is paid', () => Promise.reject('no funds'));
gunner.test('is shipped', () => new Promise(() => {}), { timeout: 200 });

module.exports = gunner;
`;

const text = (message: string): ErrorData => ({ name: 'Error', message, phase: 'test' });
const order = (item: string): string =>
  `{\n  id: 7,\n  items: [\n    'tea',\n    '${item}',\n  ],\n  total: 13,\n}`;

const unequal = thrown([FILE, 9, 30], 'Expected 13 to equal 12', {
  name: 'AssertionError',
  actual: '13',
  expected: '12',
});
const different = thrown([FILE, 12, 17], 'Expected the values to be deeply equal', {
  name: 'AssertionError',
  actual: order('milk'),
  expected: order('rice'),
});
const caused = thrown([FILE, 16, 9], 'cannot save order 7', {
  cause: thrown([FILE, 15, 17], 'the disk is full', { name: 'RangeError' }),
});
const several = thrown([FILE, 20, 9], 'nobody was told', {
  name: 'AggregateError',
  errors: [thrown([FILE, 19, 16], 'no mail server'), text('no phone number')],
});
const late = raised('TIMEOUT', 'The test timed out after 200 ms.', { name: 'TimeoutError' });

export const failures: RecordedRun = {
  ...record([
    suite(
      'orders',
      FILE,
      test('has an id'),
      test('adds up', { errors: [unequal] }, log('stdout', '2 items\n')),
      test('keeps its items', { errors: [different] }),
      test('is saved', { errors: [caused] }),
      test('is announced', { errors: [several] }),
      test('is paid', { errors: [text('no funds')] }),
      test('is shipped', { duration: 201, errors: [late] }),
    ),
  ]),
  sources: { [FILE]: SOURCE },
};
