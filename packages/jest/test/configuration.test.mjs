import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { relative } from 'node:path';
import { test } from 'node:test';
import { project } from '../../runner/test/project.mjs';
import { configure } from '../dist/gunner.jest.mjs';

/** Reads the configuration of a new project. A value that is no string is written as JSON. */
async function configured(t, given) {
  const texts = Object.entries(given).map(([path, content]) => [
    path,
    typeof content === 'string' ? content : JSON.stringify(content),
  ]);
  const { cwd, read } = project(t, Object.fromEntries(texts));
  const manifest = JSON.parse(read('package.json'));
  const notices = [];
  const projects = await configure({
    package: { root: cwd, manifest, entries: readdirSync(cwd) },
    options: {},
    notice: text => notices.push(text),
  });
  const short = path => relative(cwd, path).replaceAll('\\', '/');
  const [first] = projects;
  return { ...first.settings, first, projects, notices, short, files: first.files.map(short) };
}

const withConfig = (t, config, files) => configured(t, { 'jest.config.json': config, ...files });
const refusal = message => ({ code: 'GUNNER_CONFIG', message });
const empty = (...paths) => Object.fromEntries(paths.map(path => [path, '']));

test('the configuration is found in every place where Jest looks', async t => {
  const esm = 'export default { testTimeout: 7 };';
  for (const files of [
    { 'jest.config.js': 'module.exports = async () => ({ testTimeout: 7 });' },
    { 'jest.config.js': esm, 'package.json': { type: 'module' } },
    {
      'jest.config.cjs': `module.exports = { testTimeout: process.env.NODE_ENV === 'test' && 7 };`,
    },
    { 'jest.config.mjs': esm },
    { 'jest.config.ts': `import type { Config } from 'jest'; ${esm.replace(';', ' as Config')}` },
    {
      'jest.config.mts': `import { defineConfig as d } from 'jest'; export default d({ testTimeout: 7 })`,
    },
    { 'jest.config.cts': 'export = { testTimeout: 7 as number };' },
    { 'jest.config.json': '{ // why\n "testTimeout": 7, "displayName": "a//b" }' },
    { 'package.json': { jest: { testTimeout: 7 } } },
    { 'package.json': { jest: 'etc/jest.json' }, 'etc/jest.json': { testTimeout: 7 } },
    { 'package.json': { scripts: { test: 'tsc && jest -c etc/a.mjs' } }, 'etc/a.mjs': esm },
    { 'package.json': { scripts: { test: 'npm run unit', unit: 'jest --testTimeout=7' } } },
  ]) {
    assert.equal((await configured(t, files)).file.testTimeout, 7, JSON.stringify(files));
  }
});

test('files are chosen as Jest chooses them', async t => {
  const all = empty(
    '__tests__/a.js',
    'b.spec.tsx',
    'c.test.mjs',
    'lib/test.js',
    'lib/d.js',
    'e.test.vue',
  );
  const jest29 = { 'package.json': { devDependencies: { jest: '~29.7.0' } } };
  for (const [config, expected, more] of [
    [{}, ['__tests__/a.js', 'b.spec.tsx', 'c.test.mjs', 'lib/test.js']],
    [{}, ['__tests__/a.js', 'b.spec.tsx', 'lib/test.js'], jest29],
    [{ roots: ['<rootDir>/lib'] }, ['lib/test.js']],
    [{ rootDir: 'lib', testMatch: ['<rootDir>/*.js', '!**/test.js'] }, ['lib/d.js']],
    [{ rootDir: 'a (b)', testMatch: ['<rootDir>/*'] }, ['a (b)/f.js'], empty('a (b)/f.js')],
    [{ testRegex: '\\.test\\.', moduleFileExtensions: ['js', 'vue'] }, ['e.test.vue']],
    [
      { testPathIgnorePatterns: ['<rootDir>/lib', 'spec'], modulePathIgnorePatterns: ['mjs$'] },
      ['__tests__/a.js'],
    ],
  ]) {
    assert.deepEqual((await withConfig(t, config, { ...all, ...more })).files, expected);
  }
});

test('a preset lies beneath the options, and its lists and tables are joined with them', async t => {
  const { file, modules, short } = await withConfig(
    t,
    {
      preset: 'shared',
      setupFiles: ['./own'],
      moduleNameMapper: { b: 'own' },
      globals: { deep: { own: 1 } },
      clearMocks: false,
    },
    {
      ...empty('own.ts', 'first.js'),
      'node_modules/shared/jest-preset.json': {
        setupFiles: ['<rootDir>/first.js'],
        moduleNameMapper: { a: 'preset', b: 'preset' },
        globals: { deep: { preset: 1 } },
        clearMocks: true,
        resetMocks: true,
      },
    },
  );
  assert.deepEqual(file.earlySetupFiles.map(short), ['first.js', 'own.ts']);
  assert.deepEqual(modules.mappers.flat(2), ['b', 'own', 'a', 'preset']);
  assert.deepEqual(modules.globals, { deep: { preset: 1, own: 1 } });
  assert.deepEqual([file.clearMocks, file.resetMocks], [false, true]);
});

test('projects are objects, folders, files or globs, and share the options of the run', async t => {
  const { projects, short } = await withConfig(
    t,
    {
      testTimeout: 9,
      maxWorkers: 1,
      projects: [
        { displayName: { name: 'dom' }, rootDir: 'web' },
        '<rootDir>/packages/*',
        'etc/e.json',
      ],
    },
    {
      ...empty('web/a.test.js', 'packages/b/b.test.js', 'packages/README.md', 'etc/e.test.js'),
      'packages/b/package.json': { jest: { displayName: 'bee' } },
      'etc/e.json': {},
    },
  );
  assert.deepEqual(
    projects.map(({ name, files, jobs, settings }) => [
      name,
      ...files.map(short),
      jobs,
      settings.file.testTimeout,
    ]),
    [
      ['dom', 'web/a.test.js', 1, 9],
      ['bee', 'packages/b/b.test.js', 1, 9],
      ['etc', 'etc/e.test.js', 1, 9],
    ],
  );
});

test('our compiler stands in for the usual transformers, with their settings', async t => {
  const tsJest = await configured(t, {
    'jest.config.js': `module.exports = require('ts-jest').createDefaultPreset({ tsconfig: 'spec.json' });`,
    'spec.json': '{ "extends": "./base", /* none of its own */ }',
    'base.json': { compilerOptions: { esModuleInterop: true } },
  });
  assert.equal(tsJest.modules.transforms.esModuleInterop, true);
  assert.equal(tsJest.short(tsJest.modules.transforms.tsconfig), 'spec.json');
  assert.match(tsJest.notices.join(), /without checking types/);

  const babel = await configured(t, {
    'babel.config.js': `module.exports = api => ({ presets: [
      ['@babel/env', { targets: api.env('test') && { node: 'current' } }],
      ['@babel/preset-react', { runtime: 'automatic', importSource: 'preact' }]] });`,
  });
  const react = { runtime: 'automatic', importSource: 'preact' };
  const swc = await withConfig(t, {
    transform: { x: ['@swc/jest', { jsc: { transform: { react } } }] },
  });
  for (const { modules } of [babel, swc]) {
    assert.deepEqual(modules.transforms.compilerOptions, {
      jsx: 'react-jsx',
      jsxImportSource: 'preact',
    });
    assert.equal(modules.transforms.rules[0].module, undefined);
  }
});

test('a transformer that does more is called, or else refused with the reason', async t => {
  const files = { '.babelrc': { env: { test: { plugins: ['macros'] } } } };
  await assert.rejects(
    configured(t, files),
    refusal(/needs babel-jest itself, for the Babel plugin macros/),
  );
  const { modules, short } = await configured(t, {
    ...files,
    ...empty('node_modules/babel-jest/index.js'),
  });
  assert.equal(short(modules.transforms.rules[0].module), 'node_modules/babel-jest/index.js');

  const globals = { 'ts-jest': { astTransformers: {} } };
  await assert.rejects(withConfig(t, { preset: 'ts-jest', globals }), refusal(/astTransformers/));
});

test('what is unsupported or wrong stops the run by name', async t => {
  for (const [config, message, files] of [
    [{ runner: 'jest-runner-eslint' }, /"runner" in .*jest\.config\.json is not supported/],
    [{ projects: [{ testRunner: 'jest-jasmine2' }] }, /"testRunner" .* is not supported/],
    [{ haste: { defaultPlatform: 'ios' } }, /"haste" .* is not supported/],
    [{ testNamePattern: 'a' }, /Use --grep/],
    [{ clearMocks: 'yes' }, /"clearMocks" .* must be true or false, but is "yes"/],
    [{ testRegex: '(' }, /"testRegex" .* no regular expression/],
    [{ testRegex: 'a', testMatch: ['b'] }, /cannot be used together/],
    [{ setupFiles: ['./none'] }, /"setupFiles" .* names \.\/none, which was not found/],
    [{ testEnvironment: 'moon' }, /"testEnvironment" .* names moon/],
    [{ preset: 'none' }, /"preset" .* names none/],
    [{ roots: ['none'] }, /"roots" .* does not exist/],
    ['{ oops', /cannot be read as JSON/],
    [{}, /configured both in/, { 'package.json': { jest: {} } }],
  ]) {
    await assert.rejects(withConfig(t, config, files), refusal(message));
  }
  const wrapped = { 'package.json': { scripts: { test: 'react-scripts test' } } };
  await assert.rejects(configured(t, wrapped), refusal(/react-scripts test/));
});

test('what is left out gets a notice, and what is harmless gets none', async t => {
  const harmless = {
    verbose: true,
    testRunner: 'jest-circus/runner',
    reporters: ['default'],
    haste: {},
  };
  assert.deepEqual((await withConfig(t, harmless)).notices, []);
  const { notices } = await withConfig(
    t,
    { reporters: ['default', ['jest-junit', {}]], detectLeaks: true, clearMock: true },
    { 'package.json': { scripts: { test: 'jest --ci --selectProjects=a' } } },
  );
  assert.deepEqual(
    notices.map(text => /flag (\w+)|^"(\w+)"/.exec(text).findLast(Boolean)),
    ['selectProjects', 'reporters', 'detectLeaks', 'clearMock'],
  );
});

test('coverage settings are handed on', async t => {
  const { first } = await withConfig(t, {
    collectCoverage: true,
    collectCoverageFrom: ['src/**', '!<rootDir>/src/gen/**'],
    coverageDirectory: '<rootDir>/out',
    coverageReporters: ['lcov', ['text', {}]],
    coverageThreshold: { global: { lines: 80 }, './src/*.js': { branches: -2 } },
  });
  assert.deepEqual(JSON.parse(JSON.stringify(first.coverage)), {
    enabled: true,
    include: ['src/**'],
    exclude: ['src/gen/**'],
    directory: 'out',
    reporters: ['lcov', 'text'],
    thresholds: [
      { except: ['src/*.js'], lines: 80 },
      { files: 'src/*.js', perFile: true, branches: -2 },
    ],
  });
});

test('what the test script gives Jest is read or named', async t => {
  for (const [script, expected] of [
    ['cross-env GUNNER_ZONE=UTC jest', /sets GUNNER_ZONE=UTC for Jest/],
    ['jest --coverage test/unit', /gives Jest the pattern test\/unit/],
    ['jest --roots src', /^[^\n]*gives Jest the flag roots[^\n]*$/],
    ['NODE_ENV=test NODE_OPTIONS=--experimental-vm-modules jest -w 2 --reporters default', /^$/],
  ]) {
    const { notices } = await configured(t, { 'package.json': { scripts: { test: script } } });
    assert.match(notices.join('\n'), expected);
  }
});
