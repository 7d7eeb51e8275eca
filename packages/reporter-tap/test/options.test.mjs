import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Gunner } from '@gunner/core';
import byDefault, { tap } from '@gunner/reporter-tap';

test('tap is the default export too', () => assert.equal(byDefault, tap));

for (const [options, message] of [
  ['run.tap', 'tap() takes an object of options, as in tap({ output }).'],
  [process.stdout, 'tap() takes an object of options, as in tap({ output }).'],
  [{ ouput: 'a' }, 'Unknown option "ouput" for tap(). Did you mean "output"?'],
  [{ suiteName: 'a' }, 'Unknown option "suiteName" for tap(). The options are: output, version.'],
  [{ version: 12 }, 'The option "version" of tap() must be 13 or 14, not 12.'],
  [
    { output: '' },
    `The option "output" of tap() must be a file path, a writable stream or a function, not ''.`,
  ],
]) {
  test(`wrong options: ${message}`, () => {
    assert.throws(() => tap(options), { name: 'TypeError', message });
  });
}

test('the factory in place of a reporter fails the run, and shows the fix', async () => {
  const gunner = new Gunner().test('a', () => {});
  const messages = [];
  const listener = events => events.on('run:error', ({ error }) => messages.push(error.message));
  await gunner.run({ standalone: false, reporter: [tap, listener] });
  assert.match(messages[0], /Pass tap\(\), not tap\./);
});
