import { raised, thrown } from '../errors';
import { assertion, log, type RecordedRun, record, suite, test } from '../recording';

const FILE = 'test/api.test.js';

const status = thrown([FILE, 18, 7], 'has status 400', {
  name: 'AssertionError',
  actual: '500',
  expected: '400',
});

export const nested: RecordedRun = record([
  suite(
    'api',
    FILE,
    test('is up'),
    suite(
      'users',
      null,
      test('lists'),
      suite('admins', null, test('lists')),
      suite('', null, test('counts')),
    ),
    test(
      'validates',
      { duration: 8, errors: [raised('SUBTESTS', '1 of its 3 subtests failed.')] },
      log('comment', 'with the strict schema'),
      assertion('has a schema', 'ok'),
      test('a name', { duration: 3 }, test('of one letter', {}, assertion('is taken', 'ok'))),
      test('an age', { errors: [status] }, assertion('has status 400', 'equal', status)),
      test('an address', { skip: 'no postcodes yet' }),
    ),
    test('shuts down'),
  ),
]);
