import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from './project.mjs';

const NO_GLOBALS = `require('assert').equal(typeof describe, 'undefined')`;

/** For each runner: its package's manifest, and a file with a test that passes and one that fails. */
const PACKAGES = {
  gunner: [
    {},
    'test/a.js',
    `const { Gunner, expect } = require('gunner');
     new Gunner().test('passes', () => ${NO_GLOBALS}).test('fails', () => expect(1).equal(2)).run();`,
  ],
  tape: [
    { devDependencies: { tape: '*' } },
    'test/a.js',
    `const test = require('tape');
     test('passes', t => { ${NO_GLOBALS}; t.pass(); t.end(); }); test('fails', t => { t.equal(1, 2); t.end(); });`,
  ],
  mocha: [
    { mocha: { spec: 'checks/*.js', timeout: 54321 } },
    'checks/a.js',
    `it('passes', function () { require('assert').deepEqual([this.timeout(), typeof expect], [54321, 'undefined']); });
     it('fails', done => done(new Error('meant')));`,
  ],
  node: [
    { scripts: { test: 'node --test' } },
    'a_test.js',
    `const test = require('node:test'); test('passes', () => ${NO_GLOBALS}); test('fails', t => t.plan(1));`,
  ],
  jest: [
    { jest: {} },
    '__tests__/a.js',
    `test('passes', () => expect(jest.fn(() => process.cwd())()).toMatch(/jest$/)); test('fails', () => expect(1).toBe(2));`,
  ],
  vitest: [
    { devDependencies: { vitest: '*' } },
    'a.test.ts',
    `import { expect, test, vi } from 'vitest';
     test('passes', () => expect(vi.fn((n: number) => n)(1)).toBe(1)); test('fails', () => expect(1).toBe(2));`,
  ],
};

const EXPECTED = Object.entries(PACKAGES)
  .flatMap(([name, [, file]]) => [
    `packages/${name}/${file} fails: failure`,
    `packages/${name}/${file} passes: ok`,
  ])
  .sort();

function casesOf(xml) {
  const cases = xml.split('<testcase ').slice(1);
  return cases
    .map(text => {
      const [file, name] = ['file', 'name'].map(
        key => new RegExp(`(?:^| )${key}="([^"]*)"`).exec(text)[1],
      );
      return `${file} ${name}: ${/<(failure|error|skipped)/.exec(text)?.[1].replace('error', 'failure') ?? 'ok'}`;
    })
    .sort();
}

function monorepo(t) {
  const files = Object.entries(PACKAGES).flatMap(([name, [manifest, file, code]]) => [
    [`packages/${name}/package.json`, JSON.stringify({ name, ...manifest })],
    [`packages/${name}/${file}`, code],
  ]);
  return project(t, {
    'package.json': '{ "workspaces": ["packages/*"] }',
    ...Object.fromEntries(files),
  });
}

test('packages of six runners run from their root into one JUnit report', async t => {
  const folder = monorepo(t);
  for (const flags of [[], ['--jobs', '1']]) {
    const { code, output } = await folder.gunner([...flags, '--reporter', 'junit=all.xml']);
    assert.equal(code, 1, output);
    assert.deepEqual(casesOf(folder.read('all.xml')), EXPECTED);
  }
});

test('their shards merge into the same report', async t => {
  const folder = monorepo(t);
  const logs = [1, 2, 3].map(index => `${index}.ndjson`);
  for (const [index, log] of logs.entries()) {
    await folder.gunner(['--shard', `${index + 1}/3`, '--reporter', `ndjson=${log}`]);
  }
  const { code, output } = await folder.gunner([
    'merge',
    ...logs,
    '--reporter',
    'junit=merged.xml',
  ]);
  assert.equal(code, 1, output);
  assert.deepEqual(casesOf(folder.read('merged.xml')), EXPECTED);
});
