// Projects in which every test passes on Vitest itself.

/** A test file with one test for each of `checks`, which are the bodies by title. */
export const testFile = (checks, top = '') =>
  [
    `import { expect, inject, test, vi } from 'vitest';`,
    top,
    ...Object.entries(checks).map(([title, body]) => `test('${title}', async () => { ${body} });`),
  ].join('\n');

export const viteFeatures = {
  'vite.config.ts': `
    import { defineConfig, loadEnv } from 'vite';
    import { configDefaults, mergeConfig } from 'vitest/config';
    import { plugins } from './plugins';
    export default defineConfig(({ mode }) => mergeConfig({ test: { setupFiles: './first.ts' } }, {
      plugins,
      define: { __LEVEL__: '3', 'import.meta.env.BUILD': '"b1"', 'app.version': '"1.2"', __WHO__: JSON.stringify(loadEnv(mode, __dirname, '').WHO) },
      resolve: { alias: { '@': __dirname + '/src', '~': '/src' }, conditions: ['mine'] },
      ssr: { resolve: { conditions: ['mine'] } },
      test: {
        alias: [{ find: /^old-(.*)/, replacement: __dirname + '/src/$1' }],
        exclude: [...configDefaults.exclude, 'slow/**'],
        includeSource: ['src/*.ts'],
        setupFiles: ['second.ts'],
        sequence: { setupFiles: 'list' },
        globalSetup: './global.ts',
        provide: { fixed: 1 },
        env: { FROM_CONFIG: String(process.env.VITEST) },
      },
    }));`,
  'plugins.ts': `export const plugins = [
    { name: 'for-builds', apply: 'build', transform() { throw new Error('not for tests'); } },
    false,
    [{ name: 'configures', config: () => ({ test: { env: { FROM_PLUGIN: 'yes' } } }) }],
    {
      name: 'virtual',
      resolveId: async id => (id === 'virtual:answer' ? '\\0' + id : null),
      load: id => (id === '\\0virtual:answer' ? 'export default 42' : null),
    },
    { name: 'lists', transform: (code, id) => (id.endsWith('.list') ? { code: 'export default ' + JSON.stringify(code.split(',')), map: null } : null) },
  ];`,
  '.env': 'VITE_NAME=general\nWHO=tea\nVITE_GREETING="hello $WHO"\n',
  '.env.test': 'VITE_NAME=test',
  'first.ts': `globalThis.order = ['first'];`,
  'second.ts': `import { beforeEach } from 'vitest'; beforeEach(() => { globalThis.order[1] = 'second'; });`,
  'global.ts': `
    import { writeFileSync } from 'node:fs';
    import { tea } from '@/tea';
    export default ({ provide }) => {
      provide('made', new Map([[tea, 1]]));
      process.env.FROM_SETUP = 'yes';
      return () => writeFileSync('torn-down', '');
    };`,
  'src/tea.ts': `export const tea: string = 'tea';
    if (import.meta.vitest) import.meta.vitest.test('in source', () => import.meta.vitest.expect(tea).toBe('tea'));`,
  'src/pages/a.ts': `export default 'a';`,
  'src/pages/b.ts': `export default 'b';`,
  'src/drinks.list': 'tea,milk',
  'src/logo.svg': '<svg/>',
  'src/icon.svg': '<svg fill="#f00">\n  <g/>\n</svg>\n',
  'src/label.svg': '<text/>',
  'src/large.svg': '<svg/>'.padEnd(4096),
  'src/page.css': 'p { color: red }',
  'src/card.module.css': '.title { color: red }',
  'node_modules/by-condition/package.json': JSON.stringify({
    name: 'by-condition',
    exports: { mine: './mine.js', default: './other.js' },
  }),
  'node_modules/by-condition/mine.js': `exports.which = 'mine';`,
  'node_modules/by-condition/other.js': `exports.which = 'other';`,
  'node_modules/for-bundlers/package.json': '{ "main": "index.js" }',
  'node_modules/for-bundlers/index.js': `export{hostname as name}from'os';`,
  'node_modules/for-node/package.json': '{ "main": "index.js", "type": "module" }',
  'node_modules/for-node/index.js': `export { hostname as name } from 'os';`,
  'node_modules/late/index.js': `module.exports = 'late';`,
  'src/milk.ts': `export default 'real';`,
  'src/__mocks__/milk.ts': `export default 'manual';`,
  'packages.test.ts': testFile(
    {
      'a mock reaches a package that only a bundler can load': `
        expect([bundled, native].map(name => vi.isMockFunction(name))).toEqual([true, false]);`,
      'loading does not call the stubs of fs': `
        const fs = (await import('node:fs')).default;
        const stubs = ['existsSync', 'readFileSync', 'readdirSync'].map(name => vi.spyOn(fs, name).mockReturnValue(false));
        vi.doMock('./src/milk');
        const loaded = await Promise.all([import('./src/milk'), import('late'), import('/src/label.svg'), import('./src/page.css?raw')]).finally(() => {
          for (const stub of stubs) expect(stub).not.toHaveBeenCalled();
          vi.restoreAllMocks();
        });
        expect(loaded.map(each => each.default)).toEqual(['manual', 'late', 'data:image/svg+xml;base64,PHRleHQvPg==', 'p { color: red }']);`,
    },
    `import { name as bundled } from 'for-bundlers';
     import { name as native } from 'for-node';
     vi.mock('os');`,
  ),
  'slow/left-out.test.ts': 'throw new Error("it is excluded");',
  'features.test.ts': testFile(
    {
      aliases: `expect([a, b, c]).toEqual(['tea', 'tea', 'tea']);`,
      conditions: `expect(which).toBe('mine');`,
      define: `expect([__LEVEL__, globalThis.__LEVEL__, import.meta.env.BUILD, app.version, __WHO__]).toEqual([3, 3, 'b1', '1.2', 'tea']);`,
      variables: `
        expect({ ...process.env }).toMatchObject({ NODE_ENV: 'test', VITEST: 'true', FROM_CONFIG: 'true', FROM_PLUGIN: 'yes', FROM_SETUP: 'yes' });
        const { MODE, DEV, PROD, SSR, VITE_NAME, VITE_GREETING, WHO } = import.meta.env;
        expect([MODE, DEV, PROD, SSR, VITE_NAME, VITE_GREETING, WHO]).toEqual(['test', true, false, true, 'test', 'hello tea', undefined]);
        vi.stubEnv('VITE_NAME', 'stubbed');
        expect(import.meta.env.VITE_NAME).toBe('stubbed');`,
      'set-up files': `expect(order).toEqual(['first', 'second']);`,
      inject: `expect([inject('fixed'), inject('made')]).toEqual([1, new Map([['tea', 1]])]);`,
      plugins: `expect([answer, drinks]).toEqual([42, ['tea', 'milk']]);`,
      assets: `expect([logo, raw]).toEqual(['/src/logo.png', '<svg/>']);`,
      'small SVG files': `
        const addresses = await Promise.all([import('./src/icon.svg'), import('./src/label.svg'), import('./src/large.svg'), import('./src/icon.svg?no-inline')]);
        expect(addresses.map(each => each.default)).toEqual([
          "data:image/svg+xml,%3csvg%20fill='%23f00'%3e%3cg/%3e%3c/svg%3e",
          'data:image/svg+xml;base64,PHRleHQvPg==',
          '/src/large.svg',
          '/src/icon.svg?no-inline',
        ]);`,
      styles: `expect(card.title).toBe('_title_9833a0');`,
      globs: `
        expect(import.meta.glob('./src/pages/*.ts', { eager: true, import: 'default' })).toEqual({ './src/pages/a.ts': 'a', './src/pages/b.ts': 'b' });
        const lazy = import.meta.glob(['/src/pages/*.ts', '!**/a.ts']);
        expect(Object.keys(lazy)).toEqual(['/src/pages/b.ts']);
        expect((await lazy['/src/pages/b.ts']()).default).toBe('b');`,
      'no globals': `expect(globalThis.describe).toBeUndefined();`,
    },
    `import { tea as a } from '@/tea';
     import { tea as b } from '~/tea';
     import { tea as c } from 'old-tea';
     import { which } from 'by-condition';
     import answer from 'virtual:answer';
     import drinks from './src/drinks.list';
     import logo from './src/logo.png';
     import raw from './src/logo.svg?raw';
     import card from './src/card.module.css';
     import './src/page.css';`,
  ),
  'src/logo.png': 'not really',
};

const reportsProject = testFile({
  project: `expect([process.env.PROJECT, process.env.SHARED, inject('count')].join()).toBe(process.env.WANTED);`,
});

export const workspace = {
  'vitest.config.mjs': `export default { test: {
    env: { SHARED: 'yes' },
    globalSetup: './global.mjs',
    projects: [
      'packages/*',
      '!packages/excluded',
      { extends: true, test: { name: 'first', include: ['both.test.js'], env: { PROJECT: 'first', WANTED: 'first,yes,1' } } },
      { extends: true, test: { name: 'second', include: ['both.test.js'], env: { PROJECT: 'second', WANTED: 'second,yes,1' } } },
    ],
  } };`,
  'global.mjs': `export function setup(project) { project.provide('count', (globalThis.count = (globalThis.count ?? 0) + 1)); }`,
  'both.test.js': reportsProject,
  'in-no-project.test.js': `import 'vitest'; throw new Error('no project includes it');`,
  'packages/own/package.json': '{ "name": "own", "devDependencies": { "vitest": "*" } }',
  'packages/own/vitest.config.js': `export default { test: { globals: true } };`,
  'packages/own/a.test.js': `test('has its own configuration', () => expect(1).toBe(1));`,
  'packages/plain/a.test.js': testFile({ 'has none': 'expect(globalThis.test).toBeUndefined();' }),
  'packages/excluded/a.test.js': `import 'vitest'; throw new Error('it is excluded');`,
};
