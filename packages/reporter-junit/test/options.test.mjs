import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Gunner } from '@gunner/core';
import byDefault, { junit } from '@gunner/reporter-junit';

test('junit is the default export too', () => assert.equal(byDefault, junit));

for (const [options, message] of [
  ['junit.xml', 'junit() takes an object of options, as in junit({ output }).'],
  [process.stdout, 'junit() takes an object of options, as in junit({ output }).'],
  [{ ouput: 'a' }, 'Unknown option "ouput" for junit(). Did you mean "output"?'],
  [{ suiteName: 'a' }, 'Unknown option "suiteName" for junit(). The options are: output, strict.'],
  [{ strict: 'yes' }, `The option "strict" of junit() must be true or false, not 'yes'.`],
  [
    { output: '' },
    `The option "output" of junit() must be a file path, a writable stream or a function, not ''.`,
  ],
]) {
  test(`wrong options: ${message}`, () => {
    assert.throws(() => junit(options), { name: 'TypeError', message });
  });
}

test('the factory in place of a reporter fails the run, and shows the fix', async () => {
  const gunner = new Gunner().test('a', () => {});
  const messages = [];
  const listener = events => events.on('run:error', ({ error }) => messages.push(error.message));
  await gunner.run({ standalone: false, reporter: [junit, listener] });
  assert.match(messages[0], /Pass junit\(\), not junit\./);
});
