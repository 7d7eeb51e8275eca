import assert from 'node:assert/strict';
import { test } from 'node:test';
import { onOurs, suite } from './project.mjs';

const calls = {
  'test.configure()': 'configure(): the argument must be an object, not undefined.',
  'test.configure({ file: [] })': 'configure(): there is no option "file". Did you mean "files"?',
  'test.configure({ files: 5 })':
    'configure(): "files" must be a glob or an array of globs, not 5.',
  'test.configure({ before: [1] })':
    'configure(): "before" must be an array of functions, not [ 1 ].',
  "test.configure({ reporter: 'junit' })": `configure(): "reporter" must be a reporter, such as junit(), or an array of them, not 'junit'.`,
  "test.configure({ grep: '(' })":
    'configure(): "grep" is not a regular expression. Put a backslash before each character that is meant literally.',
  'test(5)': 'test(): the title must be a string, not 5.',
  "test.failing.only('a', {})":
    'test.failing.only(): the second argument must be a function, not {}.',
  "test.group('g')": 'test.group(): the second argument must be a function, not undefined.',
  "test('a').timeout('5')":
    "test().timeout(): the limit must be a number of milliseconds, or 0 for none, not '5'.",
  "test('a').retry(-1)": 'test().retry(): the count must be a whole number, 0 or more, not -1.',
  "test.group('g', group => group.afterEach())":
    'group.afterEach(): the hook must be a function, not undefined.',
  "test.group('g', group => { test('a'); group.timeout(5) })":
    'group.timeout() came after a test of "g". Move it above them.',
  'new test.Assert().plan(1.5)':
    'assert.plan(): the count must be a whole number, 0 or more, not 1.5.',
  "test.Assert.use('chai-subset')":
    "Assert.use(): the plugin must be a function, not 'chai-subset'.",
  'test.configure({})':
    'configure() came after a test or group. Call it once, at the top of japaFile.js or before the first test.',
};

test('a wrong call throws an error that names it and says what it takes', async () => {
  const tries = Object.keys(calls).map(
    call => `try { ${call} } catch (error) { log(error.message) }`,
  );
  const { order } = await onOurs(suite(tries.join('\n')));
  assert.deepEqual(order, Object.values(calls));
});

test('an option that comes too late to take effect is refused', async () => {
  const { stderr, code } = await onOurs(
    suite('', 'before: [() => test.configure({ bail: true })]'),
  );
  assert.match(stderr, /configure\(\) cannot set "bail" once the run has begun/);
  assert.equal(code, 1);
});
