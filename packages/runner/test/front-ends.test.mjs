import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { passing, project, suite } from './project.mjs';

const manifest = (devDependencies, more) => JSON.stringify({ devDependencies, ...more });
const globalTest = (title, body = '') => `test('${title}', () => { ${body} });`;
const ran = ({ tests }) =>
  tests.map(({ file, title, status }) => `${file} ${title} ${status}`).sort();

describe('choosing front ends', { concurrency: 2 }, () => {
  test('a file goes by its import, else by its package, and globals stay with their files', async t => {
    const { report } = project(t, {
      'package.json': manifest({ jest: '29' }),
      '__tests__/a.js': globalTest('jest', 'expect(typeof jest.fn).toBe("function")'),
      'b.test.js': `import { test, expect } from 'vitest'; test('vitest', () => expect(globalThis.describe).toBe(undefined));`,
      'c.test.js': suite(
        `gunner.test('gunner', () => expect(typeof globalThis.describe).equal('undefined'));`,
      ),
      'd.test.js': `const test = require('./api'); test('tape', t => t.end());`,
      'api.js': `module.exports = require('tape');`,
    });
    const ended = await report();
    assert.deepEqual(ran(ended), [
      '__tests__/a.js jest pass',
      'b.test.js vitest pass',
      'c.test.js gunner pass',
      'd.test.js tape pass',
    ]);
    assert.equal(ended.code, 0, ended.output);
  });

  test('two runners that could have a file are named, and --api decides', async t => {
    const { gunner, report } = project(t, {
      'package.json': '{}',
      'jest.config.json': '{}',
      'vitest.config.mjs': 'export default { test: { globals: true } };',
      'a.test.js': globalTest('which', 'expect(typeof vi).toBe("object")'),
    });
    const { code, stderr } = await gunner();
    assert.match(
      stderr,
      /a\.test\.js could be a test for Jest or for Vitest.*--api jest or --api vitest/,
    );
    assert.equal(code, 2);
    assert.deepEqual(ran(await report(['--api', 'vitest'])), ['a.test.js which pass']);
  });

  test('a runner that is left over changes nothing for Gunner tests', async t => {
    const { report } = project(t, {
      'package.json': manifest({ jest: '29' }),
      'jest.config.js': 'throw new Error("long broken");',
      'test/a-set-up.js': 'globalThis.ready = true;',
      'test/b.js': suite(
        `gunner.test('sees the set-up', () => expect(globalThis.ready).isTrue());`,
      ),
    });
    const ended = await report();
    assert.deepEqual([ran(ended), ended.code], [['test/b.js sees the set-up pass'], 0]);
  });

  for (const runner of ['jest', 'mocha', 'vitest']) {
    test(`${runner} as a mere dependency takes no tests that get tape or Japa in a roundabout way`, async t => {
      const { report, write } = project(t, {
        'package.json': manifest({ [runner]: '1' }),
        'node_modules/wrapper/index.js': `module.exports = require('tape');`,
        'test/a.test.js': `require('wrapper')('a', t => t.end());`,
        'tests/b.js': `require('wrapper')('b', t => t.end());`,
      });
      assert.deepEqual(ran(await report()), ['test/a.test.js a pass', 'tests/b.js b pass']);

      write('set-up.js', `global.it = require('japa');`);
      write('test/a.test.js', `it('c', assert => assert.isOk(1));`);
      const ended = await report(['-r', './set-up.js']);
      assert.deepEqual(ran(ended), ['test/a.test.js c pass', 'tests/b.js b pass']);
    });
  }

  test('beside Jest tests, a package that depends on tape keeps the files that Jest does not list', async t => {
    const { report } = project(t, {
      'package.json': manifest({ jest: '29', tape: '5' }),
      'node_modules/wrapper/index.js': `module.exports = require('tape');`,
      'a.test.js': globalTest('a'),
      'tests/b.js': `require('wrapper')('b', t => t.end());`,
    });
    assert.deepEqual(ran(await report()), ['a.test.js a pass', 'tests/b.js b pass']);
  });

  test("workspaces run in their own folders, and other inner packages by the outer one's rules", async t => {
    const inFolder = globalTest('folder', 'expect(process.cwd()).toBe(__dirname)');
    const { report, write } = project(t, {
      'package.json': manifest({}, { workspaces: ['inner'], jest: { roots: ['<rootDir>/src'] } }),
      'src/a.test.js': globalTest('outer'),
      'inner/package.json': manifest({}, { jest: {} }),
      'inner/b.test.js': inFolder,
      'test/helper.js': `throw new Error('Jest would not load this.');`,
    });
    assert.deepEqual(ran(await report()), [
      'inner/b.test.js folder pass',
      'src/a.test.js outer pass',
    ]);

    write('package.json', manifest({}, { jest: { roots: ['<rootDir>/src'] } }));
    const alone = await report();
    assert.equal(alone.code, 0, alone.output);
    assert.deepEqual(ran(alone), ['src/a.test.js outer pass']);
    assert.match(alone.stderr, /inner has its own Jest configuration/);
    assert.deepEqual(ran(await report(['inner'])), ['inner/b.test.js folder pass']);
  });

  test('an API that is unknown, or is no front end, is wrong usage', async t => {
    const { gunner } = project(t, { 'a.test.js': passing(), 'api.js': 'module.exports = {};' });
    const unknown = await gunner(['--api', 'jets']);
    const wrong = await gunner(['--api', './api.js']);
    assert.match(unknown.stderr, /Unknown API "jets"\. Did you mean jest\?/);
    assert.match(wrong.stderr, /is not a front end/);
    assert.deepEqual([unknown.code, wrong.code], [2, 2]);
  });

  test('a file of Gunner tests loads no compiler, front end, mock or snapshot code', async t => {
    const { gunner } = project(t, {
      'a.test.js': suite(
        `gunner.test('lists', () => console.log(Object.keys(require.cache).join()));`,
      ),
    });
    const { stdout } = await gunner();
    assert.match(stdout, /gunner\.core\.cjs/);
    assert.doesNotMatch(
      stdout,
      /oxc|gunner\.(?:jest|jest-style|vitest|mocha|tape|japa|mock|snapshot)\.cjs/,
    );
  });
});

describe('files that give no tests', { concurrency: 2 }, () => {
  for (const flags of [[], ['--jobs', '2']]) {
    test(`are named ${flags.join(' ')}`, async t => {
      const { gunner } = project(t, {
        'a.test.js': passing(),
        'b.test.js': '',
        'test/helper.js': '',
      });
      const { code, stderr } = await gunner(flags);
      assert.match(stderr, /2 test files defined no tests: b\.test\.js, test\/helper\.js/);
      assert.equal(code, 0);
    });
  }

  test('fail the run if another runner got their tests', async t => {
    const slow = `('slow', async () => { await new Promise(done => setTimeout(done, 1500)); throw 1; });`;
    const { report } = project(t, {
      'a.test.js': passing(),
      'b.test.js': `require('uvu').test${slow}`,
      'c.test.js': `require('wrapper')${slow}`,
      'node_modules/uvu/index.js': 'exports.test = () => {};',
      'node_modules/wrapper/index.js': `module.exports = require('node:test');`,
    });
    const { errors, ok } = await report(['--jobs', '2']);
    const messages = errors.map(error => error.message).join('\n');
    assert.match(messages, /b\.test\.js defines its tests for uvu/);
    assert.match(messages, /c\.test\.js defines its tests for node:test/);
    assert.equal(ok, false);
  });

  test('a helper under test/ that fails to load gets the hint to ignore it', async t => {
    const { gunner } = project(t, {
      'test/a.test.js': 'throw new Error("a real test");',
      'test/server.js': 'throw new Error("needs a port");',
    });
    const { code, stderr } = await gunner();
    assert.match(stderr, /test\/server\.js was loaded as a test file.*--ignore/);
    assert.doesNotMatch(stderr, /a\.test\.js was loaded/);
    assert.equal(code, 1);
  });
});
