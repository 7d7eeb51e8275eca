import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { passing, project, suite } from './project.mjs';

const installed = (name, exports, code) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, type: 'module', exports }),
  [`node_modules/${name}/index.js`]: code,
});
const running = options => suite(`gunner.test('passes', () => {}).run(${options});`);

describe('reporters by name', { concurrency: 3 }, () => {
  const broken = {
    ...installed('lacks-package', { import: './index.js' }, `import 'not-installed';`),
    ...installed('lacks-itself', { import: './index.js' }, `import 'lacks-itself-core';`),
    ...installed('lacks-file', { import: './index.js' }, `import './gone.js';`),
    ...installed('lacks-build', { import: './dist/index.js' }, ''),
    ...installed('@scope/deep', { './sub': { import: './index.js' } }, `import 'not-installed';`),
    ...installed('throws', './index.js', `throw new Error('no licence');`),
  };
  for (const [name, expected] of Object.entries({
    'lacks-package': /could not be loaded: .*'not-installed'/,
    'lacks-itself': /could not be loaded: .*'lacks-itself-core'/,
    'lacks-file': /could not be loaded: .*gone\.js/,
    'lacks-build': /could not be loaded: .*dist.index\.js/,
    '@scope/deep/sub': /could not be loaded: .*'not-installed'/,
    throws: /could not be loaded: no licence/,
    '@scope/absent': /Unknown reporter "@scope\/absent"/,
    './absent.mjs': /Unknown reporter "\.\/absent\.mjs"/,
  })) {
    test(`--reporter ${name} says what is wrong`, async t => {
      const folder = project(t, { ...broken, 'a.test.js': passing() });
      const { code, stderr } = await folder.gunner(['--reporter', name]);
      assert.match(stderr, expected);
      assert.equal(code, 2);
    });
  }

  test('html writes a file, named or not, and pretty keeps the terminal', async t => {
    const folder = project(t, { 'a.test.js': passing() });
    for (const [given, file] of [
      ['html', 'gunner-report.html'],
      ['html=out/a.html', 'out/a.html'],
    ]) {
      const { code, stdout } = await folder.gunner(['--reporter', given]);
      assert.match(stdout, /1 passed/);
      assert.match(folder.read(file), /^<!doctype html>/i);
      assert.equal(code, 0);
    }
  });

  test('html() in the configuration is told where tests are defined, as the name is', async t => {
    const folder = project(t, {
      'a.test.js': passing(),
      'gunner.config.js': `const { html } = require('@gunner/reporter-html');
        module.exports = { reporter: [html(), 'ndjson'] };`,
    });
    assert.match((await folder.gunner()).stdout, /"test:start".*"location":/);
  });

  test('run() takes a built-in name', async t => {
    const folder = project(t, { 'a.js': running(`{ reporter: 'tap' }`) });
    const { code, stdout } = await folder.node(['a.js']);
    assert.match(stdout, /^TAP version.*ok 1 - passes/s);
    assert.equal(code, 0);
  });

  test('when all that run() names write files, pretty keeps the terminal, unless log is false', async t => {
    const folder = project(t, {
      'a.js': running(`{ reporter: ['junit=out.xml', 'json=out.json'] }`),
      'quiet.js': running(`{ reporter: 'json=quiet.json', log: false }`),
    });
    assert.match((await folder.node(['a.js'])).stdout, /passes/);
    assert.match(folder.read('out.xml'), /<testcase/);
    assert.equal(JSON.parse(folder.read('out.json')).ok, true);
    assert.deepEqual(
      [(await folder.node(['quiet.js'])).stdout, folder.exists('quiet.json')],
      ['', true],
    );
  });

  test('run() refuses a misspelt name', async t => {
    const folder = project(t, { 'a.test.js': running(`{ reporter: 'juint' }`) });
    for (const { code, output } of [await folder.node(['a.test.js']), await folder.gunner()]) {
      assert.match(output, /Unknown reporter "juint"\. Did you mean junit\?/);
      assert.doesNotMatch(output, /never called/);
      assert.equal(code, 1);
    }
  });
});
