import assert from 'node:assert/strict';
import fs from 'node:fs';
import { describe, test } from 'node:test';
import { createModules } from '../dist/gunner.loader.mjs';
import { inSet, project } from './project.mjs';

/** A package whose `id` differs for each evaluation. */
const packageWith = (code = '') => `${code}\nexports.id = Symbol();`;

/** Whether two test files in a row get the same instance. `each` prepares a file and may use the package. */
async function isShared(t, files, each = () => {}, options = {}) {
  const folder = project(t, { 'user.js': "module.exports = require('dep');", ...files });
  const ids = [];
  for (const turn of [0, 1]) {
    await inSet(createModules, options, async modules => {
      const use = await each(modules, folder, turn);
      const exports = modules.require(folder.path('user.js'));
      ids.push(exports.id);
      use?.(exports);
    });
  }
  return ids[0] === ids[1];
}

const dep = code => ({ 'node_modules/dep/index.js': packageWith(code) });

function setGlobal(t, name, value) {
  globalThis[name] = value;
  t.after(() => delete globalThis[name]);
}

describe('between test files', () => {
  test('the project’s modules are evaluated anew, and compiled once', async t => {
    const folder = project(t, { 'count.ts': 'let n: number = 0; export const next = () => ++n;' });
    let runs = 0;
    const transforms = [{ matches: () => true, run: () => void runs++ }];
    const next = () =>
      inSet(createModules, { transforms }, async modules =>
        (await modules.import(folder.path('count.ts'))).next(),
      );
    assert.deepEqual([await next(), await next(), runs], [1, 1, 1]);
  });

  test('a dependency is evaluated once, with what it imports', async t => {
    const files = {
      ...dep("require('inner'); require('fs');"),
      'node_modules/inner/index.mjs': 'export const a = 1;',
      'node_modules/inner/package.json': { main: 'index.mjs' },
    };
    assert.equal(await isShared(t, files), true);
  });

  test('also beside globals that it does not use, and variables that stay the same', async t => {
    assert.equal(
      await isShared(t, dep('process.env.HOME;'), () => setGlobal(t, 'document', {})),
      true,
    );
  });

  const cases = {
    'reads a global of the file': [
      dep('const page = document;'),
      t => setGlobal(t, 'document', {}),
    ],
    'imports a package that does': [
      { ...dep("require('inner');"), 'node_modules/inner/index.js': 'afterEach(() => {});' },
      t => setGlobal(t, 'afterEach', () => {}),
    ],
    'looked for a global that is now there': [
      dep('typeof window;'),
      (t, _, __, turn) => void (turn && setGlobal(t, 'window', globalThis)),
    ],
    'sets a global': [dep('globalThis.polyfilled = 1;'), () => () => delete globalThis.polyfilled],
    'extends a prototype': [
      dep('Array.prototype.extra = 1;'),
      () => () => delete Array.prototype.extra,
    ],
    'patches a built-in module': [dep("require('fs').extra = 1;"), () => () => delete fs.extra],
    'listens to the process': [
      dep("process.on('custom', () => {});"),
      () => () => process.removeAllListeners('custom'),
    ],
    'writes the environment': [
      dep("process.env.FROM_DEP = '1';"),
      () => () => delete process.env.FROM_DEP,
    ],
    'read a variable that has changed': [
      dep('process.env.DEP_MODE;'),
      (_, __, ___, turn) => {
        process.env.DEP_MODE = turn;
        return () => delete process.env.DEP_MODE;
      },
    ],
    'hooks into require': [dep("require.extensions['.txt'] = () => {};"), () => {}],
    'had its exports changed': [
      dep('exports.defaults = { headers: {} };'),
      () => exports => Object.assign(exports.defaults.headers, { a: 1 }),
    ],
    'has counted in a variable': [
      dep('let n = 0; exports.next = () => ++n;'),
      () => exports => exports.next(),
    ],
    'has filled a registry in another of its files': [
      {
        ...dep("exports.add = require('./registry');"),
        'node_modules/dep/registry.js':
          'const all = new Map(); module.exports = key => all.set(key, 1);',
      },
      () => exports => exports.add('a'),
    ],
    'imports a file of the project': [{ ...dep("require('../../own');"), 'own.js': '' }, () => {}],
    'imported what the first file replaced': [
      dep("require('os');"),
      (_, modules, folder, turn) =>
        void (turn || modules.replace('os', folder.path('user.js'), () => ({}))),
    ],
    'imports what the second file replaces': [
      dep("require('os');"),
      (_, modules, folder, turn) =>
        void (turn && modules.replace('os', folder.path('user.js'), () => ({}))),
    ],
    'is asked for after a reset': [dep(), (_, modules, __, turn) => void (turn && modules.reset())],
  };
  for (const [name, [files, each]] of Object.entries(cases)) {
    test(`a dependency is evaluated anew if it ${name}`, async t => {
      assert.equal(await isShared(t, files, (...args) => each(t, ...args)), false);
    });
  }

  test('a dependency is evaluated anew if it uses a front end’s API', async t => {
    assert.equal(
      await isShared(t, dep("require('api');"), undefined, { provide: { api: () => ({}) } }),
      false,
    );
    assert.equal(
      await isShared(t, dep('exports.later = () => jest;'), undefined, {
        inject: { jest: () => ({}) },
      }),
      false,
    );
  });

  test('what a shared dependency requires later comes from the current file’s modules', async t => {
    const folder = project(t, {
      ...dep("exports.os = () => require('os');"),
      'user.js': "module.exports = require('dep');",
    });
    const user = folder.path('user.js');
    const first = await inSet(createModules, {}, modules => modules.require(user));
    await inSet(createModules, {}, modules => {
      assert.equal(modules.require(user), first);
      modules.replace('os', user, () => 'replaced');
      assert.equal(first.os(), 'replaced');
    });
  });

  test('nothing of a file’s modules stays in memory', async t => {
    const folder = project(t, {
      ...dep("require('os');"),
      'a.test.js':
        "require('dep'); require('api'); globalThis.seen.push(new WeakRef(require('./own.ts').big));",
      'own.ts': 'export const big: object = {};',
    });
    const alive = await folder.withLoader(
      `globalThis.seen = [];
      for (let turn = 0; turn < 5; turn++) {
        const api = {}, modules = loader.createModules({ provide: { api: () => api } });
        seen.push(new WeakRef(api));
        await modules.run(path('a.test.js'));
        modules.dispose();
      }
      await new Promise(resolve => setTimeout(resolve));
      gc();
      return seen.slice(0, -2).filter(one => one.deref()).length;`,
      ['--expose-gc'],
    );
    assert.equal(alive, 0);
  });
});
