import { thrown } from '../errors';
import { hook, log, type RecordedRun, record, retry, suite, test } from '../recording';

const CART = 'test/cart.test.js';
const PAYMENTS = 'test/payments.test.js';

export const passes: RecordedRun = record([
  suite(
    'cart',
    CART,
    hook('start', 'store'),
    test('starts empty'),
    test('adds an item', {}, hook('before', 'item'), log('stdout', 'added 1 item\n')),
    test('warns of low stock', {}, log('stderr', 'only 2 left\n')),
    test('imports a catalogue', { duration: 1250, tags: ['slow'] }),
    test('rounds half a cent', { expectedFailure: thrown([CART, 21, 9], 'off by a cent') }),
    test('ships abroad', { skip: 'needs the customs service' }),
    test('wraps gifts', { skip: null }),
    test('merges two carts', { todo: null }),
    hook('end', null),
  ),
]);

const reset = thrown([PAYMENTS, 6, 28], 'connection reset');
const declined = (attempt: number) => thrown([PAYMENTS, 11, 9], `declined on attempt ${attempt}`);

export const retries: RecordedRun = record([
  suite(
    'payments',
    PAYMENTS,
    test('charges a card', { duration: 30 }, retry(1, reset)),
    test(
      'refunds a charge',
      { duration: 45, errors: [declined(3)] },
      retry(1, declined(1)),
      retry(2, declined(2)),
    ),
    test('lists charges'),
  ),
]);
