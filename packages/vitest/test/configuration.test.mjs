import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from '../../runner/test/project.mjs';
import { testFile, viteFeatures, workspace } from './projects.mjs';

const needing = (range, more = {}) =>
  JSON.stringify({ devDependencies: { vitest: range }, ...more });
const outcomes = ({ tests, errors }) => [
  ...tests
    .map(({ file, title, errors }) => `${file} ${title}: ${errors[0]?.message ?? 'ok'}`)
    .sort(),
  ...errors.map(({ message }) => message),
];
const passing = testFile({ passes: 'expect(1).toBe(1);' });

test("Vite's features work without Vite or Vitest, in workers too", async t => {
  const { report, exists } = project(t, { ...viteFeatures, 'package.json': needing('^5.0.0') });
  const result = await report(['--jobs', '2']);
  assert.deepEqual(
    outcomes(result).filter(line => !line.endsWith(': ok')),
    [],
  );
  assert.equal(result.tests.length, 15);
  assert.ok(exists('torn-down'));
});

test('each project has its own files and settings, and the global set-up runs once', async t => {
  const { report } = project(t, workspace);
  assert.deepEqual(outcomes(await report(['--jobs', '1'])), [
    'both.test.js project: ok',
    'both.test.js project: ok',
    'packages/own/a.test.js has its own configuration: ok',
    'packages/plain/a.test.js has none: ok',
  ]);
});

test('a workspace file, the test script and the old default excludes count for Vitest 2', async t => {
  const { report, gunner, write } = project(t, {
    'package.json': needing('~2.1.0', {
      scripts: { test: 'tsc && vitest run --globals --bail=1' },
    }),
    'vitest.workspace.json': '["apps/*"]',
    'apps/a/a.test.js': `test('is global', () => expect(1).toBe(1));`,
    'apps/a/dist/a.test.js': 'throw new Error("it is built");',
  });
  const result = await report();
  assert.deepEqual(outcomes(result), ['apps/a/a.test.js is global: ok']);
  assert.match(result.stderr, /leaves out: --bail=1/);

  write('vitest.workspace.json', '["apps/gone"]');
  const { code, stderr } = await gunner();
  assert.equal(code, 2);
  assert.match(stderr, /vitest\.workspace\.json lists the project apps.gone, which does not exist/);
});

test('a setting that is wrong, or could change verdicts and is unsupported, stops the run by name', async t => {
  const { gunner, write } = project(t, { 'a.test.js': passing });
  const cases = [
    [
      '{ test: { browser: { enabled: true }, runner: "./r.js" } }',
      /test\.browser\.enabled is not supported.*\n.*test\.runner/,
    ],
    ['{ test: { pool: "workers" } }', /test\.pool is not supported/],
    [
      '{ test: { testTimeout: "5s" } }',
      /vitest\.config\.mjs: test\.testTimeout must be a number.*'5s'/,
    ],
    ['{ test: { setupFiles: "./gone.js" } }', /test\.setupFiles names \.\/gone\.js/],
    ['{ plugins: [{ name: "mine", configureVitest() {} }] }', /the plugin mine is not supported/],
    [
      '{ plugins: [{ name: "mine", buildStart() { this.emitFile(); } }] }',
      /the plugin mine failed/,
    ],
    [
      '() => { throw new Error("no secret"); }',
      /vitest\.config\.mjs could not be loaded: no secret/,
    ],
  ];
  for (const [config, message] of cases) {
    write('vitest.config.mjs', `export default ${config}`);
    const { code, stderr } = await gunner();
    assert.match(stderr, message);
    assert.equal(code, 2);
  }
});

test('checks that are left out get a notice, and the command line wins over the configuration', async t => {
  const { report } = project(t, {
    'vitest.config.mjs': `export default { test: { typecheck: { enabled: true }, testTimout: 1, testTimeout: 1, retry: 3 } }`,
    'a.test.js': testFile({
      slow: 'await new Promise(resolve => setTimeout(resolve, 30));',
      fails: 'expect(1).toBe(2);',
    }),
  });
  const { tests, stderr } = await report(['--timeout', '20000', '--retries', '1']);
  assert.match(stderr, /test\.typecheck\.enabled is left out/);
  assert.match(stderr, /test\.testTimout is not a setting/);
  assert.deepEqual(
    tests.map(({ status, attempts }) => [status, attempts]),
    [
      ['pass', 1],
      ['fail', 2],
    ],
  );
});

test('a suite without tests fails, and a failed global set-up runs no file', async t => {
  const { report, write } = project(t, {
    'a.test.js': `import { describe, test } from 'vitest';\ndescribe('empty', () => {});\ndescribe.todo('later');\ntest('other', () => {});`,
  });
  const empty = await report();
  assert.deepEqual(outcomes(empty), [
    'a.test.js other: ok',
    'Defining the suite "empty" failed: It has no tests. Add one, or mark it with describe.todo.',
  ]);

  write('vitest.config.mjs', `export default { test: { globalSetup: 'global.mjs' } }`);
  write('global.mjs', `export function setup() { throw new Error('no database'); }`);
  const { tests, errors, code } = await report();
  assert.deepEqual([code, tests.filter(({ status }) => status === 'pass')], [1, []]);
  assert.match(errors[0].message, /no database/);
});

test('a new project needs only gunner/vitest, which says so when Node runs it directly', async t => {
  const { report, node } = project(t, {
    'a.test.mjs': passing.replace("'vitest'", "'@gunner/vitest'"),
    'b.test.ts': `import { expect, it, vi } from 'gunner/vitest';
      import { name } from './name';
      vi.mock('./name', () => ({ name: 'mocked' }));
      it('mocks', () => expect(name).toBe('mocked'));`,
    'name.ts': `export const name = 'real';`,
  });
  assert.deepEqual(outcomes(await report()), ['a.test.mjs passes: ok', 'b.test.ts mocks: ok']);
  const { code, stderr } = await node(['a.test.mjs']);
  assert.equal(code, 1);
  assert.match(stderr, /Use: npx gunner/);
});

test("an error that the test's own listener takes fails, and says that Vitest would miss it", async t => {
  const rejects = start => `import { test } from 'vitest';
    test('rejects', async () => { ${start}; Promise.reject(new Error('meant')); await new Promise(r => setTimeout(r, 20)); });`;
  const { tests } = await project(t, {
    'a.test.js': rejects("process.once('unhandledRejection', () => {})"),
    'b.test.js': rejects(''),
  }).report(['--jobs=1']);
  assert.deepEqual(
    tests.map(({ status, errors }) => [status, /Vitest would have missed/.test(errors[0].message)]),
    [
      ['fail', true],
      ['fail', false],
    ],
  );
});
