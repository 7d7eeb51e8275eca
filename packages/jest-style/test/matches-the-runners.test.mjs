import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { project } from '../../runner/test/project.mjs';

const folder = new URL('fixtures/', import.meta.url);
const fixtures = Object.fromEntries(
  readdirSync(folder)
    .filter(name => name.endsWith('js'))
    .map(name => [name, readFileSync(new URL(name, folder), 'utf8')]),
);
const STATUS = { passes: 'pass', fails: 'fail', skipped: 'skip', todo: 'todo' };

const configurations = {
  jest: { 'jest.config.json': JSON.stringify({ testRegex: '\\.(both|jest)\\.js$' }) },
  vitest: {
    'vitest.config.mjs': `export default { test: { globals: true, include: ['*.{both,vitest}.js'] } }`,
  },
};

for (const [runner, major, least] of [
  ['jest', 27, 110],
  ['jest', 30, 115],
  ['vitest', 1, 115],
  ['vitest', 3, 125],
  ['vitest', 4, 130],
  ['vitest', 5, 130],
]) {
  test(`tests, hooks and matchers end as they do on ${runner} ${major}`, async t => {
    const { report } = project(t, {
      ...fixtures,
      ...configurations[runner],
      'package.json': JSON.stringify({ devDependencies: { [runner]: `^${major}.0.0` } }),
    });
    const { tests, errors } = await report(['--jobs', '1'], { RUNNER: runner, MAJOR: major });

    const wrong = tests.filter(({ title, status }) => STATUS[title.split(':')[0]] !== status);
    assert.deepEqual(
      wrong.map(({ file, title, status, errors }) => [file, title, status, errors[0]?.message]),
      [],
    );
    assert.ok(tests.length >= least, `only ${tests.length} tests ran`);
    assert.deepEqual(
      errors.map(({ file }) => file),
      runner === 'jest' ? [] : ['failed-set-up.both.js'],
    );
  });
}
