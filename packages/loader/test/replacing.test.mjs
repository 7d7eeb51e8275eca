import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { createModules, importFresh, loadConfig, recordImports } from '../dist/gunner.loader.mjs';
import { inSet, project } from './project.mjs';

const JEST = {
  objects: ['jest'],
  from: ['@jest/globals'],
  methods: ['mock', 'unmock'],
  to: 'block',
};
const VITEST = {
  objects: ['vi'],
  from: ['vitest'],
  methods: ['mock'],
  values: ['hoisted'],
  unmoved: ['doMock'],
  to: 'file',
};

const BANK = {
  'bank.ts': "export const charge = (): string => 'real'; export default 'bank';",
  'billing.ts': "import { charge } from './bank'; export const pay = () => charge();",
};

/** Loads `a.test.ts` with a small `jest` or `vi`, and gives what it exports as `seen`. */
function seenBy(t, options, files) {
  const folder = project(t, { ...BANK, ...files });
  let modules;
  const apiFor = from => {
    const api = {
      hoisted: make => make(),
      mock(specifier, factory) {
        modules.replace(specifier, from, () =>
          factory(() => modules.importActual(specifier, from)),
        );
        return api;
      },
    };
    return Object.assign(api, { doMock: api.mock });
  };
  const provide = { vitest: from => ({ vi: apiFor(from) }) };
  return inSet(createModules, { provide, inject: { jest: apiFor }, ...options }, async set => {
    modules = set;
    return (await set.import(folder.path('a.test.ts'))).seen;
  });
}

const babel = { interop: 'babel', compile: { hoist: JEST } };
const vite = { interop: 'vite', compile: { hoist: VITEST } };

describe('replacing modules', () => {
  test('Jest’s calls move above the imports, with the constants that they use, and to the top of a block', async t => {
    const seen = await seenBy(t, babel, {
      'a.test.ts': `import { pay } from './billing'
        import os from 'os'
        const answer = { text: 'mocked' }
        jest.mock('./bank', () => ({ charge: () => answer.text })).mock('os', () => answer)
        function later() { const found = require('path'); jest.mock('path', () => 'no path'); return found }
        export const seen = [pay(), os, later()]`,
    });
    assert.deepEqual(seen, ['mocked', { text: 'mocked' }, 'no path']);
  });

  test('imports can stay in place, as TypeScript leaves them', async t => {
    const seen = await seenBy(
      t,
      { ...babel, compile: { hoist: JEST, importsInPlace: true } },
      {
        'a.test.ts': `const charge = String.bind(null, 'bound'); import { pay } from './billing';
        jest.mock('./bank', () => ({ charge })); export const seen = pay();`,
      },
    );
    assert.equal(seen, 'bound');
  });

  test('Vitest’s calls move from anywhere, with hoisted values and async factories', async t => {
    const seen = await seenBy(t, vite, {
      'a.test.ts': `import { pay } from './billing'; import name from './bank'; import os from 'os'; import { vi as v } from 'vitest';
        const { text } = await v.hoisted(async () => ({ text: 'hoisted' }));
        v.mock(import('./bank'), async actual => ({ ...(await actual()), charge: () => text }));
        function never() { v.mock('os', () => ({
          default: 'no os' })); }
        export const seen = [pay(), name, os];`,
    });
    assert.deepEqual(seen, ['hoisted', 'bank', 'no os']);
  });

  test('a factory can import the actual module though that is in a cycle with its importer', async t => {
    const seen = await seenBy(t, vite, {
      'bank.ts': "import './billing'; export const charge = () => 'real';",
      'a.test.ts': `import { vi } from 'vitest'; import { pay } from './billing';
        vi.mock('./bank', async actual => ({ ...(await actual()) })); export const seen = pay();`,
    });
    assert.equal(seen, 'real');
  });

  for (const options of [babel, vite]) {
    test(`under ${options.interop}, exports can be spied on, and CommonJS is unwrapped`, async t => {
      const seen = await seenBy(t, options, {
        'barrel.ts': "export * from './bank';",
        'compiled.cjs': "exports.__esModule = true; exports.default = 'inner';",
        'plain.cjs': "module.exports = () => 'whole';",
        'a.test.ts': `import * as bank from './bank'; import { pay } from './billing'; import { charge } from './barrel';
          import inner from './compiled.cjs'; import whole from './plain.cjs'; import data from './package.json';
          Object.defineProperty(bank, 'charge', { value: () => 'spied' });
          export const seen = [pay(), charge(), inner, whole(), data, require('./bank') === bank, typeof __dirname];`,
      });
      assert.deepEqual(seen, ['spied', 'spied', 'inner', 'whole', {}, true, 'string']);
    });
  }

  test('aliases, async transforms, virtual modules, define and import.meta take part', async t => {
    const css = {
      matches: id => id.endsWith('.css'),
      run: async source => ({ code: `export default ${JSON.stringify(source)}` }),
    };
    const virtual = { matches: () => false, run() {}, load: () => 'export default 3' };
    const options = {
      interop: 'vite',
      resolve: { alias: name => ({ '~bank': ['./absent', './bank'], virtual: '\0virtual' })[name] },
      transforms: [css, virtual],
      compile: { define: { __DEV__: 'true', 'process.env.FLAG': '"on"' } },
      meta: () => ({ env: { MODE: 'test' } }),
    };
    const seen = await seenBy(t, options, {
      'a.css': 'p {}',
      'a.test.ts': `import bank from '~bank'; import css from './a.css'; import three from 'virtual';
        export const seen = [bank, css, three, { __DEV__ }, (__DEV__ => __DEV__)(0), process.env.FLAG, import.meta.env.MODE];`,
    });
    assert.deepEqual(seen, ['bank', 'p {}', 3, { __DEV__: true }, 0, 'on', 'test']);
  });

  test('a replacement can be virtual, passed over, restored, reset and isolated', async t => {
    const folder = project(t, BANK);
    const from = folder.path('a.test.ts');
    await inSet(createModules, babel, async modules => {
      assert.throws(
        () => modules.replace('./absent', from, () => 1),
        /Cannot find module '\.\/absent'.*cannot be replaced/,
      );
      modules.replace('./absent', from, () => 1, { virtual: true });
      const replacement = modules.replace('./bank', from, () => ({}));
      assert.deepEqual([modules.require('./absent', from), replacement.imported], [1, false]);
      assert.equal(modules.requireActual('./bank', from).charge(), 'real');

      const [bank, billing] = [modules.require('./bank', from), modules.require('./billing', from)];
      assert.equal(replacement.imported, true);
      assert.notEqual(await modules.isolate(() => modules.import('./billing', from)), billing);
      assert.equal(modules.require('./billing', from), billing);
      modules.reset();
      assert.notEqual(modules.require('./bank', from), bank);

      modules.replaceBy(id => (id?.endsWith('.ts') ? () => 'by rule' : undefined));
      modules.restore('./bank', from);
      assert.deepEqual(
        [modules.require('./billing', from), modules.require('./bank', from).default],
        ['by rule', 'bank'],
      );
    });
  });

  test('a fresh copy has replacements at any depth, and says which were not used', async t => {
    const folder = project(t, {
      ...BANK,
      'shop.mjs': "export { pay } from './billing.ts'; export { default as host } from 'host';",
      'node_modules/host/index.js': "module.exports = require('os').hostname;",
    });
    const replacements = {
      './bank.js': { charge: () => 'fake' },
      'node:os': { hostname: 'here' },
      zlib: {},
    };
    const { exports, unused } = await importFresh(
      './shop.mjs',
      folder.path('a.test.ts'),
      replacements,
    );
    assert.deepEqual([exports.pay(), exports.host, unused()], ['fake', 'here', ['zlib']]);
    await assert.rejects(
      importFresh('./shop.mjs', folder.path('a.js'), { './typo.js': {} }),
      /typo/,
    );
  });

  test('a configuration of any format loads, and its imports are recorded', async t => {
    const folder = project(t, {
      ...BANK,
      'a.config.ts':
        "import { pay } from './billing'; import 'os'; await import('./absent').catch(() => {}); export default [pay(), typeof require];",
      'b.config.cjs': 'module.exports = 2;',
    });
    const records = [];
    t.after(
      recordImports(({ importer, file }) =>
        records.push([importer, file].map(path => path?.slice(folder.root.length + 1))),
      ),
    );
    assert.deepEqual((await loadConfig(folder.path('a.config.ts'))).default, ['real', 'function']);
    assert.deepEqual(records, [
      [undefined, 'a.config.ts'],
      ['a.config.ts', 'billing.ts'],
      ['billing.ts', 'bank.ts'],
      ['a.config.ts', undefined],
    ]);
    assert.equal((await loadConfig(folder.path('b.config.cjs'))).default, 2);
  });
});
