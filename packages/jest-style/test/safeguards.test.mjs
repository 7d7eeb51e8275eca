import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from '../../runner/test/project.mjs';

const FILE = `import { expect, test } from 'RUNNER';
test('no matcher', () => {
  expect(1);
});
test('matcher not called', () => {
  expect(1).toBeFalsy;
});
test('resolves alone', async () => {
  await expect(Promise.resolve(1)).resolves;
});
test('not awaited', () => {
  expect(new Promise(resolve => setTimeout(resolve, 20, 1))).resolves.toBe(2);
});
test('compared', () => {
  expect({ id: 1, name: 'tea' }).toEqual({ id: expect.any(Number), name: 'milk' });
});
test('matched later', async () => {
  const expectation = expect(1);
  await null;
  expectation.toBe(1);
});
`;

for (const [runner, name, module] of [
  ['jest', 'Jest', '@jest/globals'],
  ['vitest', 'Vitest', 'vitest'],
]) {
  test(`an expectation of ${name}'s that checks nothing fails at its line`, async t => {
    const { report } = project(t, {
      'package.json': JSON.stringify({ devDependencies: { [runner]: '*' } }),
      'a.test.ts': FILE.replace('RUNNER', module),
      'b.test.ts': `import { expect, test } from '${module}';\nexpect(1);\ntest('outside', () => {});`,
    });
    const { tests, errors, code } = await report(['--jobs', '1'], { FORCE_COLOR: '1' });
    const errorOf = title => tests.find(test => test.title === title).errors[0];

    assert.equal(code, 1);
    assert.deepEqual(
      tests.map(({ title, errors }) => [title, errors[0]?.location.line]),
      [
        ['no matcher', 3],
        ['matcher not called', 6],
        ['resolves alone', 9],
        ['not awaited', 12],
        ['compared', 15],
        ['matched later', undefined],
        ['outside', undefined],
      ],
    );
    assert.equal(errorOf('no matcher').phase, 'test');
    assert.match(errorOf('no matcher').message, new RegExp(`${name} would have missed this`));
    assert.deepEqual(
      errors.map(({ file, code }) => [file, code]),
      [['b.test.ts', 'GUNNER_NO_MATCHER']],
    );
    const { actual, expected } = errorOf('compared');
    assert.equal(actual.replace('tea', 'milk'), expected);
  });
}

test('matchers, testers and chai plug-ins of one file do not reach the next', async t => {
  const file = `import { chai, expect, test } from 'vitest';
    import plugin from 'chai-plugin';
    test('starts clean', () => {
      expect(() => expect(1).toBeMine()).toThrow(/toBeMine/);
      expect(() => expect(1).to.be.plugged).toThrow(/plugged/);
      expect(1).not.toEqual(2);
      expect.extend({ toBeMine: () => ({ pass: true, message: () => '' }) });
      expect.addEqualityTesters([() => true]);
      chai.use(plugin);
      expect(1).toBeMine();
      expect(1).to.be.plugged;
      expect(1).toEqual(2);
    });`;
  const { report } = project(t, {
    'node_modules/chai-plugin/index.js': `module.exports = chai => chai.Assertion.addProperty('plugged', () => {});`,
    'a.test.js': file,
    'b.test.js': file,
  });
  const { tests } = await report(['--jobs', '1']);
  assert.deepEqual(
    tests.map(({ status, errors }) => errors[0]?.message ?? status),
    ['pass', 'pass'],
  );
});
