import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { binOf, folder } from './install.mjs';

const node = process.execPath;

export function bun() {
  const platform = `bun-${process.platform}-${process.arch === 'arm64' ? 'aarch64' : process.arch}`;
  const binary = join(folder, 'node_modules/@oven', platform, 'bin/bun');
  return existsSync(binary) ? binary : binOf('bun');
}

const gunner = {
  header: "const { Gunner, expect } = require('gunner');\nconst gunner = new Gunner('bench');",
  typed: "import { Gunner, expect } from 'gunner';\nconst gunner = new Gunner('bench');",
  test: 'gunner.test',
  equal: (a, b) => `expect(${a}).equal(${b})`,
  hooks: `gunner.before('*', () => ({ n: 1 }), 'row');\ngunner.after('*', state => { state['@every'].row.n = 0; });`,
  hooked: ['state', "state['@every'].row.n"],
  footer: 'gunner.run();',
  passed: /^Passed: ([\d,]+) passed/m,
  file: file => [node, file],
  project: () => [node, binOf('gunner')],
};

const hooksWith = (before, after) => ({
  hooks: `let row;\n${before}(() => { row = { n: 1 }; });\n${after}(() => { row.n = 0; });`,
  hooked: ['', 'row.n'],
});
const jestLike = {
  test: 'test',
  equal: (a, b) => `expect(${a}).toBe(${b})`,
  ...hooksWith('beforeEach', 'afterEach'),
};

const tape = name => ({
  header: `const test = require('${name}');`,
  test: 'test',
  argument: 't',
  equal: (a, b) => `t.equal(${a}, ${b}), t.end()`,
  passed: /# pass +(\d+)/,
  file: file => [node, file],
  project: () => [node, binOf('tape'), 'test/*.js'],
});

// Japa exits before a pipe has taken its report, so here the tests count themselves.
const COUNTER = `globalThis.ran ??= (process.on('exit', () => require('fs').writeSync(2, ran + ' ran')), 0);`;
const japa = name => ({
  header: `const test = require('${name}');\n${COUNTER}`,
  test: 'test',
  argument: 'assert',
  equal: (a, b) => `assert.equal(${a}, ${b}), ran++`,
  passed: /(\d+) ran/,
  file: file => [node, file],
  project: () => [node, '-e', `require('${name}').configure({ files: ['test/*.js'] })`],
});

/** How a suite is written for each runner, how it is run, and where the report says how many passed. */
export const runners = {
  gunner,
  uvu: {
    header: "const { test } = require('uvu');\nconst assert = require('uvu/assert');",
    test: 'test',
    equal: (a, b) => `assert.is(${a}, ${b})`,
    ...hooksWith('test.before.each', 'test.after.each'),
    footer: 'test.run();',
    passed: /Passed: +(\d+)/,
    file: file => [node, file],
    project: () => [node, binOf('uvu'), 'test'],
  },
  'node:test': {
    header:
      "const { test, beforeEach, afterEach } = require('node:test');\nconst assert = require('node:assert');",
    test: 'test',
    equal: (a, b) => `assert.strictEqual(${a}, ${b})`,
    ...hooksWith('beforeEach', 'afterEach'),
    passed: /[#ℹ] pass (\d+)/,
    file: file => [node, file],
    project: () => [node, '--test', '--test-concurrency=2'],
  },
  tape: tape('tape'),
  'gunner/tape': tape('gunner/tape'),
  japa: japa('japa'),
  'gunner/japa': japa('gunner/japa'),
  Mocha: {
    header: "const assert = require('node:assert');",
    typed: "import assert from 'node:assert';",
    test: 'it',
    equal: (a, b) => `assert.strictEqual(${a}, ${b})`,
    ...hooksWith('beforeEach', 'afterEach'),
    passed: /(\d+) passing/,
    file: file => [node, binOf('mocha'), file],
    project: typed => [
      node,
      ...(typed ? ['--import', 'tsx'] : []),
      binOf('mocha'),
      'test/*.test.*',
    ],
  },
  Jest: {
    ...jestLike,
    passed: /Tests: +(\d+) passed/,
    file: file => [node, binOf('jest'), file],
    project: () => [node, binOf('jest')],
  },
  Vitest: {
    ...jestLike,
    header: "import { test, expect, beforeEach, afterEach } from 'vitest';",
    passed: /Tests +(\d+) passed/,
    file: file => [node, binOf('vitest'), 'run', file],
    project: () => [node, binOf('vitest'), 'run'],
  },
  Bun: {
    ...jestLike,
    header: "import { test, expect, beforeEach, afterEach } from 'bun:test';",
    passed: /(\d+) pass\n/,
    file: file => [bun(), 'test', `./${file}`],
    project: () => [bun(), 'test'],
  },
};
