// The suites in mock-suites/ pass on Jest and Vitest themselves, in the versions that are given them here.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { project } from '../../runner/test/project.mjs';

function filesOf(name) {
  const folder = fileURLToPath(new URL(`mock-suites/${name}`, import.meta.url));
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter(entry => entry.isFile())
    .map(entry => join(entry.parentPath, entry.name))
    .map(path => [
      relative(folder, path).replace(/^packages/, 'node_modules'),
      readFileSync(path, 'utf8'),
    ]);
}

function projectFor(t, runner, major, files, settings = {}) {
  return project(t, {
    ...files,
    'package.json': JSON.stringify({
      runner: runner + major,
      devDependencies: { [runner]: `^${major}.0.0` },
      ...(runner === 'jest' && { jest: settings }),
    }),
    ...(runner === 'vitest' && {
      'vitest.config.mjs': `export default ${JSON.stringify({ test: { globals: true, ...settings } })}`,
    }),
  });
}

async function assertPasses({ report }, count) {
  const { tests, errors } = await report(['--jobs', '1']);
  const failed = tests.filter(({ status }) => status !== 'pass');
  assert.deepEqual(
    failed.map(({ file, title, errors }) => [file, title, errors[0]?.message]),
    [],
  );
  assert.deepEqual(
    errors.map(({ message }) => message),
    [],
  );
  assert.equal(tests.length, count);
}

for (const [runner, major, withModules, count] of [
  ['jest', 27, false, 31],
  ['jest', 30, true, 47],
  ['vitest', 1, false, 31],
  ['vitest', 2, false, 31],
  ['vitest', 3, false, 31],
  ['vitest', 5, true, 45],
]) {
  test(`mocks and timers behave as on ${runner} ${major}`, t => {
    const files = Object.fromEntries([
      ...filesOf('shared'),
      ...(withModules ? filesOf(runner) : []),
    ]);
    files['leftovers-again.test.js'] = files['leftovers.test.js'];
    return assertPasses(projectFor(t, runner, major, files), count);
  });
}

test("Jest's switches act before each test", t => {
  const files = {
    'counter.js': 'exports.made = {};',
    'a.test.js': `
      const fn = jest.fn();
      let made;
      test('first', () => {
        made = require('./counter').made;
        fn.mockReturnValue(1)();
        jest.spyOn(Math, 'random');
        expect(Date.now()).toBe(5);
      });
      test('second', () => {
        expect([fn.mock.calls.length, fn(), jest.isMockFunction(Math.random)]).toEqual([0, undefined, false]);
        expect(require('./counter').made).not.toBe(made);
      });`,
  };
  const fakeTimers = { enableGlobally: true, now: 5 };
  const settings = { resetMocks: true, restoreMocks: true, resetModules: true, fakeTimers };
  return assertPasses(projectFor(t, 'jest', 29, files, settings), 2);
});

test('before Jest 30, a built-in module is mocked only as it is written', t => {
  const files = {
    'a.test.js': `
      jest.mock('os', () => 'bare').mock('node:dns', () => 'prefixed').mock('dns');
      test('names', () => {
        expect([require('os'), require('node:dns')]).toEqual(['bare', 'prefixed']);
        expect(require('node:os')).toBe(jest.requireActual('os'));
        expect(jest.isMockFunction(require('dns').lookup)).toBe(true);
        jest.dontMock('dns');
        expect([require('dns'), require('node:dns')]).toEqual([jest.requireActual('dns'), 'prefixed']);
      });`,
  };
  return assertPasses(projectFor(t, 'jest', 29, files), 1);
});

test("Vitest's switches act before each test", t => {
  const files = {
    'a.test.js': `
      const fn = vi.fn();
      test('first', () => {
        fn.mockReturnValue(1)();
        vi.stubEnv('STUBBED', 'yes').stubGlobal('stubbed', 1);
        expect(fn).toHaveBeenCalledOnce();
      });
      test('second', () => {
        expect([fn.mock.calls.length, fn(), process.env.STUBBED, globalThis.stubbed]).toEqual([0, 1, undefined, undefined]);
      });`,
  };
  const settings = { clearMocks: true, unstubEnvs: true, unstubGlobals: true };
  return assertPasses(projectFor(t, 'vitest', 4, files, settings), 2);
});
