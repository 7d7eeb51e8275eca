import assert from 'node:assert/strict';
import { test } from 'node:test';
import { outcomes, project } from '../../runner/test/project.mjs';

const configured = (t, config, files) =>
  project(t, { 'jest.config.json': JSON.stringify(config), ...files });

function assertAllPass(result, count) {
  const errors = [...result.errors, ...result.tests.flatMap(each => each.errors)];
  assert.deepEqual(
    errors.map(error => error.stack ?? error.message),
    [],
  );
  assert.equal(outcomes(result).filter(each => each.endsWith(': pass')).length, count);
  assert.equal(result.code, 0);
}

test('modules are found, transformed and set up as the configuration says', async t => {
  const config = {
    moduleNameMapper: {
      '^@/(.*)$': ['<rootDir>/none/$1', '<rootDir>/src/$1'],
      '\\.css$': '<rootDir>/stub.js',
    },
    modulePaths: ['vendor'],
    transform: { '\\.txt$': ['./text.js', { suffix: '!' }], '\\.[jt]s$': 'ts-jest' },
    transformIgnorePatterns: ['/node_modules/(?!modern)'],
    setupFiles: ['./early.js'],
    setupFilesAfterEnv: ['./late.ts'],
    globals: { SETTINGS: { on: true } },
    clearMocks: true,
    snapshotSerializers: ['./serializer.js'],
    snapshotResolver: './beside.js',
  };
  const { report, read } = configured(t, config, {
    'src/sum.ts': 'export const sum = (a: number, b: number) => a + b;',
    'src/shop.ts': `
      export enum Unit { Euro }
      export const price = () => 1;
      export function tax() { return 1; }
      export let sold = 0;
      export { sold as count };
      export let last: string | undefined;
      export function sell(order: { last?: string }) {
        ({ last = 'tea' } = order);
        sold++;
        return { total: price() + tax(), sold, unit: Unit[0] };
      }`,
    'shop.test.ts': `
      import * as shop from '@/shop';
      test('as TypeScript compiles it, a module reads its exported variables from its exports', () => {
        jest.spyOn(shop, 'price').mockReturnValue(10);
        jest.spyOn(shop, 'tax').mockReturnValue(100);
        expect(shop.sell({})).toEqual({ total: 11, sold: 1, unit: 'Euro' });
        expect([shop.sold, shop.count, shop.last]).toEqual([1, 1, 'tea']);
        Object.assign(shop, { sold: 5 });
        expect(shop.sell({}).sold).toBe(6);
      });`,
    'src/__mocks__/mocked.js': `module.exports = 'the mock';`,
    'stub.js': `module.exports = 'stub';`,
    'vendor/vendored/index.js': `exports.name = 'vendored';`,
    'node_modules/mocked/index.js': `module.exports = 'the package';`,
    'node_modules/modern/index.js': `export { default } from './note.txt';`,
    'node_modules/modern/note.txt': 'modern',
    'note.txt': 'note',
    'text.js': `exports.createTransformer = ({ suffix }) => ({
      getCacheKey: source => source,
      process: source => ({ code: 'module.exports = ' + JSON.stringify(source + suffix) }),
    });`,
    'early.js': 'module.exports = async () => { globalThis.order = [await typeof describe]; };',
    'late.ts': 'order.push(typeof describe as string);',
    'serializer.js': `module.exports = { test: value => value === 3, print: () => 'three' };`,
    'beside.js': `exports.resolveSnapshotPath = (path, extension) => path + extension;`,
    'untransformed.test.cjs': `
      const actual = require('./stub');
      jest.mock('./stub', () => 'mocked');
      test('is not hoisted', () => expect([actual, require('./stub')]).toEqual(['stub', 'mocked']));`,
    'a.test.ts': `
      import { expect as imported } from '@jest/globals';
      import { sum } from '@/sum';
      import styles from './none.css';
      import note from './note.txt';
      import modern from 'modern';
      import mocked from 'mocked';
      import hostname from 'node:os';
      jest.mock('node:os', () => ({ default: 'no esModuleInterop' }));
      const spy = jest.fn();
      test('modules', () => {
        spy();
        expect(hostname).toBe('no esModuleInterop');
        imported([styles, note, modern, mocked]).toEqual(['stub', 'note!', 'modern!', 'the mock']);
        expect(require('vendored').name).toBe('vendored');
        expect(sum(1, 2)).toMatchSnapshot();
      });
      test('set-up', () => {
        expect(spy).not.toHaveBeenCalled();
        expect([order, SETTINGS]).toEqual([['undefined', 'function'], { on: true }]);
        expect(process.env).toMatchObject({ NODE_ENV: 'test', JEST_WORKER_ID: '1' });
      });`,
  });
  assertAllPass(await report(), 4);
  assert.match(read('a.test.ts.snap'), /exports\[`modules 1`\] = `three`;/);
});

test('projects share one global set-up, whose variables reach the workers', async t => {
  const hooks = { globalSetup: './up.ts', globalTeardown: './down.js' };
  const projects = [
    { displayName: 'one', globals: { NAME: 'one' }, ...hooks },
    { displayName: 'two', globals: { NAME: 'two' }, resolver: './resolver.js' },
  ];
  const { report, read } = configured(
    t,
    { ...hooks, projects },
    {
      'up.ts': `export default async (): Promise<void> => {
      globalThis.starts = (globalThis.starts ?? 0) + 1;
      process.env.PORT = '4000';
    };`,
      'down.js': `module.exports = ({ rootDir }) => require('fs').appendFileSync(rootDir + '/log', 'starts: ' + starts);`,
      'resolver.js': `module.exports = (name, options) => options.defaultResolver(name.replace('one', 'two'), options);`,
      'one.js': `module.exports = 'one';`,
      'two.js': `module.exports = 'two';`,
      'a.test.js': `test('sees its project', () => expect([require('./one'), process.env.PORT]).toEqual([NAME, '4000']));`,
    },
  );
  assertAllPass(await report(['--jobs', '2']), 2);
  assert.equal(read('log'), 'starts: 1');
});

test('ES modules run as such, and without injectGlobals there are no globals', async t => {
  const manifest = {
    type: 'module',
    scripts: { test: 'NODE_OPTIONS=--experimental-vm-modules jest' },
  };
  const { report } = configured(
    t,
    { transform: {}, injectGlobals: false },
    {
      'package.json': JSON.stringify(manifest),
      'node_modules/dual/package.json':
        '{ "exports": { "import": "./a.mjs", "require": "./a.cjs" } }',
      'node_modules/dual/a.mjs': `export default 'import';`,
      'real.js': `export const name = 'real';`,
      'a.test.js': `
      import { expect, jest, test } from '@jest/globals';
      import dual from 'dual';
      jest.unstable_mockModule('./real.js', () => ({ name: 'mocked' }));
      const { name } = await import('./real.js');
      test('is a module', () => {
        expect([dual, name, typeof describe]).toEqual(['import', 'mocked', 'undefined']);
        expect(import.meta.url).toMatch(/a.test.js$/);
      });`,
    },
  );
  assertAllPass(await report(), 1);
});

test('an unsupported option exits with 2 before any test runs', async t => {
  const { gunner } = configured(t, { runner: 'other' }, { 'a.test.js': `test('runs', () => {});` });
  const { code, stdout, stderr } = await gunner();
  assert.deepEqual([code, stdout], [2, '']);
  assert.match(stderr, /"runner" in .* is not supported/);
});
