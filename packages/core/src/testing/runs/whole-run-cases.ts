import { raised, thrown } from '../errors';
import { hook, type RecordedRun, record, runError, suite, test } from '../recording';

const REASON = 'The run was cancelled.';

export const cancelled: RecordedRun = record([
  suite(
    'sync',
    'test/sync.test.js',
    test('connects'),
    test(
      'downloads',
      { duration: 40, errors: [raised('CANCELLED', REASON)] },
      runError(raised('CANCELLED', REASON, { phase: 'run' }), null),
    ),
    test('uploads', { skip: REASON }),
    hook('end', null),
  ),
]);

const BROKEN = 'test/broken.test.js';
const unloadable = thrown([BROKEN, 1, 1], "Cannot find module './missing'", { phase: 'load' });

export const sharded: RecordedRun = record(
  [
    suite('login', 'test/login.test.js', test('takes a password', { duration: 12 })),
    runError(unloadable, BROKEN),
    suite('', 'test/search.test.js', test('finds a word', { duration: 340 })),
  ],
  { shard: { index: 2, total: 3, split: '5d41402a' }, seed: 1234 },
);

export const empty: RecordedRun = record([
  runError(raised('NO_TESTS', 'No tests ran: none were registered.', { phase: 'run' }), null),
]);
