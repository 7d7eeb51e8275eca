import { thrown } from '../errors';
import { hook, type RecordedRun, record, runError, suite, test } from '../recording';

const DATABASE = 'test/database.test.js';
const USERS = 'test/users.test.js';

const start = thrown([DATABASE, 4, 9], 'connection refused', { phase: 'start' });
const startFailed = `A Start hook of "database" failed: ${start.message}`;
const before = thrown([USERS, 5, 9], 'no fixture', { phase: 'before' });
const body = thrown([USERS, 10, 9], 'wrong name');
const teardown = thrown([USERS, 9, 26], 'the file is locked', { phase: 'teardown' });
const after = thrown([USERS, 13, 9], 'cannot roll back', { phase: 'after' });
const end = thrown([USERS, 17, 9], 'already closed', { phase: 'end' });

export const hookErrors: RecordedRun = record([
  suite(
    'database',
    DATABASE,
    hook('start', 'pool', start),
    runError({ ...start, message: startFailed }, DATABASE),
    test('reads a row', { skip: startFailed }),
  ),
  suite(
    'users',
    USERS,
    test('signs in', { errors: [before] }, hook('before', 'user', before)),
    test('renames', { errors: [body, teardown, after] }, hook('after', null, after)),
    test('signs out'),
    hook('end', null, end),
    runError({ ...end, message: `An End hook of "users" failed: ${end.message}` }, USERS),
  ),
]);
