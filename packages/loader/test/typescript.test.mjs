import assert from 'node:assert/strict';
import { readdirSync, symlinkSync } from 'node:fs';
import { describe, test } from 'node:test';
import { outlineOf } from '../dist/gunner.loader.mjs';
import { project } from './project.mjs';

const options = compilerOptions => ({ compilerOptions });
const runtime = name => `exports.jsx = type => '${name} ' + type;`;

/** Each entry exports `seen`. */
const FILES = {
  'tsconfig.json': `\uFEFF// A comment\n${JSON.stringify(options({ target: 'es2022', paths: { '@/*': ['./src/*'] } }))}`,
  'src/rate.ts': "export const rate: string = 'root';",
  'b/tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
  'b/tsconfig.app.json': { ...options({ paths: { '@/*': ['./src/*'] } }), include: ['.'] },
  'b/src/rate.ts': "export const rate: string = 'own';",
  'alias.ts': "export { rate as seen } from '@/rate';",
  'b/alias.ts': "export { rate as seen } from '@/rate';",
  'alias-from.mjs': "export { rate as seen } from '@/rate';",
  'alias-from.cjs': "exports.seen = import('@/rate').then(({ rate }) => rate);",
  'workspace.mjs': "export { seen } from 'linked';",
  'linked/package.json': { type: 'module', exports: './index.ts' },
  'linked/index.ts': "export const seen: string = 'linked';",
  'standard.ts': `const twice = (method: any, { kind }: any) => () => kind + method() * 2;
    class A { @twice one() { return 1; } accessor b = 2; }
    export const seen = [new A().one(), new A().b, A.name];`,
  'legacy/tsconfig.json': options({ experimentalDecorators: true, emitDecoratorMetadata: true }),
  'legacy/parts.ts': 'export class Engine {} export interface Shape {}',
  'legacy/index.ts': `import { Engine, Shape } from './parts';
    export const seen: unknown[] = [];
    (Reflect as any).metadata = (key: string, types: any) => () => { if (/param/.test(key)) seen.push(types.map((type: any) => type.name)); };
    const note = (_: unknown, key?: string, index?: unknown) => { seen.push([key ?? null, typeof index]); };
    @note class Car { @note wheels: number; constructor(@note engine: Engine, name: string, shape: Shape) {} }
    seen.push(Object.keys(new Car(new Engine(), '', {})));`,
  'fields.ts': 'class A { a: number } export const seen = Object.keys(new A());',
  'namespace.ts':
    'namespace N { export let n = 1; export const bump = () => n++; } N.bump(); const enum E { A = 5 } export const seen = [N.n, E.A];',
  'using.ts': `export const seen: string[] = [];
    { using a = { [Symbol.dispose ?? Symbol.for('Symbol.dispose')]: () => seen.push('disposed') }; seen.push('used'); }`,
  'names.ts':
    "const outer = () => { const inner = (): number => 2; return inner.name; }; export const seen = (0, eval)('(' + outer + ')()');",
  'awaits.ts': "import { late } from './deep'; export const seen = late;",
  'deep/index.ts': "export * from './late.js';",
  'deep/late.ts': 'export const late: number = await Promise.resolve(1);',
  'json.ts':
    "import data, { type } from './linked/package.json'; export const seen = data.type === type && type;",
  'loose.ts': "export { seen } from './loose/first';",
  'loose/first.js': "export * from './second';",
  'loose/second/index.js': "export const seen = 'loose';",
  'equals.cts': "import os = require('os'); export = { seen: typeof os.EOL };",
  'to-commonjs.mjs': "export { seen } from './equals.cts';",
  'node_modules/react/package.json': { exports: { './jsx-runtime': './runtime.js' } },
  'node_modules/react/runtime.js': runtime('react'),
  'node_modules/preact/package.json': { exports: { './jsx-runtime': './runtime.js' } },
  'node_modules/preact/runtime.js': runtime('preact'),
  'preserve/tsconfig.json': options({ jsx: 'preserve' }),
  'preserve/index.tsx': 'export const seen = <b />;',
  'source/tsconfig.json': options({ jsx: 'react-jsx', jsxImportSource: 'preact' }),
  'source/index.jsx': 'export const seen = <b />;',
  'factory/tsconfig.json': options({ jsx: 'react', jsxFactory: 'h' }),
  'factory/index.tsx': "const h = (type: string) => 'h ' + type; export const seen = <b />;",
  'stack.ts': `import assert from 'node:assert';\ninterface A {}\n\nimport { fail } from './fail';
const caught = (work: () => void) => { try { work(); } catch (error: any) { return error; } };
const paid: boolean = false;
export const seen = [caught(() => { /* é */ fail(); }).stack.match(/\\w+\\.ts:\\d+:\\d+/g).slice(0, 2),
  caught(() => assert(paid as boolean)).message, caught(() => assert.strict.ok(paid)).message.split('\\n')[2]];`,
  'fail.ts': 'type B = 1;\r\n\r\nexport function fail(): never {\r\n  throw new Error();\r\n}',
  'children.ts': `import { fork } from 'node:child_process'; import { once } from 'node:events'; import { Worker } from 'node:worker_threads';
    const url = new URL('./child.ts', import.meta.url);
    export const seen = Promise.all([new Worker(url), fork(url)].map(async child => (await once(child, 'message'))[0]));`,
  'child.ts': `import { parentPort } from 'node:worker_threads'; import { rate } from '@/rate';
    if (parentPort) parentPort.postMessage(rate); else process.send!(rate, () => process.disconnect());`,
};

const EXPECTED = {
  'alias-from.mjs': 'root',
  'alias-from.cjs': 'root',
  'alias.ts': 'root',
  'b/alias.ts': 'own',
  'workspace.mjs': 'linked',
  'standard.ts': ['method2', 2, 'A'],
  'legacy/index.ts': [
    ['wheels', 'undefined'],
    ['Engine', 'String', 'Object'],
    [null, 'number'],
    [null, 'undefined'],
    [],
  ],
  'fields.ts': ['a'],
  'namespace.ts': [2, 5],
  'using.ts': ['used', 'disposed'],
  'names.ts': 'inner',
  'awaits.ts': 1,
  'json.ts': 'module',
  'loose.ts': 'loose',
  'to-commonjs.mjs': 'string',
  'preserve/index.tsx': 'react b',
  'source/index.jsx': 'preact b',
  'factory/index.tsx': 'h b',
  'stack.ts': [
    ['fail.ts:4:9', 'stack.ts:7:45'],
    'The expression evaluated to a falsy value:\n\n  assert(paid as boolean)\n',
    '  assert.strict.ok(paid)',
  ],
  'children.ts': ['root', 'root'],
};

const WAYS = {
  'by Node': 'loader.loadModule(path(entry))',
  'in a set of modules': 'loader.createModules().import(path(entry))',
};

describe('TypeScript', { concurrency: 2 }, () => {
  for (const type of ['module', 'commonjs']) {
    for (const [way, load] of Object.entries(WAYS)) {
      test(`of a ${type} package runs as its tsconfig says, loaded ${way}`, async t => {
        const folder = project(t, { ...FILES, 'package.json': { type } });
        symlinkSync(folder.path('linked'), folder.path('node_modules/linked'), 'junction');
        const seen = await folder.withLoader(`const seen = {};
          for (const entry of ${JSON.stringify(Object.keys(EXPECTED))})
            try { seen[entry] = await (await ${load}).seen; } catch (error) { seen[entry] = error.stack; }
          return seen;`);
        assert.deepEqual(seen, EXPECTED);
      });
    }
  }

  test('bad input gets an error that says where and what to do', async t => {
    const utf16 = Buffer.from('\uFEFFexport {};', 'utf16le');
    const files = {
      'syntax.ts': '// é\nconst é = ;',
      'wide.js': utf16,
      'wide.ts': Buffer.from(utf16).swap16(),
      'missing.ts': "\nimport './absent';",
      'jsx.tsx': '<b />;',
      'broken/a.ts': '',
      'wide/a.ts': '',
    };
    const folder = project(t, {
      ...files,
      'wide/tsconfig.json': utf16,
      'broken/tsconfig.json': '{ "compilerOptions": ',
    });
    for (const load of Object.values(WAYS)) {
      const stacks = await folder.withLoader(`const stacks = [];
        for (const entry of ${JSON.stringify(Object.keys(files))}) try { await ${load}; } catch (error) { stacks.push(error.stack); }
        return stacks;`);
      const expected = [
        /syntax\.ts:2:11/,
        /wide\.js is saved as UTF-16.*Save it as UTF-8/,
        /UTF-16/,
        /absent[\s\S]*missing\.ts:2:/,
        /jsxImportSource/,
        /tsconfig of .*a\.ts cannot be read.*tsconfig\.json/,
        /tsconfig\.json is saved as UTF-16/,
      ];
      assert.equal(stacks.length, expected.length);
      for (const [index, stack] of stacks.entries()) assert.match(stack, expected[index]);
    }
  });

  test('the compilers load while a test has stubbed the platform and the file system', async t => {
    const folder = project(t, { 'standard.ts': FILES['standard.ts'] });
    const result = await folder.withLoader(`const fs = require('node:fs');
      Object.defineProperties(process, { platform: { value: 'win32' }, arch: { value: 'x' } });
      fs.readFileSync = () => 'stub';
      const { seen } = await loader.createModules({}).import(path('standard.ts'));
      return [seen[0], process.platform, fs.readFileSync()];`);
    assert.deepEqual(result, ['method2', 'win32', 'stub']);
  });

  test('compiled code is kept on disk, until the source or its settings change', async t => {
    const folder = project(t, {
      'a.ts': 'class A { a: number } export const seen = Object.keys(new A());',
    });
    const run = flags =>
      folder.withLoader(
        `return [loader.loadModule(path('a.ts')).seen, Object.keys(require.cache).some(file => /oxc-transform.*\\.node$/.test(file))];`,
        flags,
      );
    const together = await Promise.all([run(), run()]);
    assert.deepEqual(
      together.map(([seen]) => seen),
      [['a'], ['a']],
    );
    assert.deepEqual(await run(), [['a'], false]);
    for (const name of readdirSync(folder.path('.cache')))
      folder.write(`.cache/${name}`, 'damaged');
    assert.deepEqual(await run(), [['a'], true]);
    folder.write('a.ts', 'class A { b: number } export const seen = Object.keys(new A());');
    // As on a Node 22 that cannot yet require an ES module, which the compiler is.
    assert.deepEqual(await run(['--no-experimental-require-module']), [['b'], true]);
    folder.write('tsconfig.json', options({ useDefineForClassFields: false }));
    assert.deepEqual(await run(), [[], true]);
  });

  test('an outline has the imports and globals of a file, and none of its types', t => {
    const folder = project(t, {
      'a.ts': `import a, { b as c, type D } from 'one'; import type E from 'types'; export * from 'two';
        const { mock } = require('three'); // import 'comment'
        describe('x', (it: Suite) => { it(import('four'), { test: expect }); });`,
      'broken.js': 'import from;',
    });
    const { imports, globals } = outlineOf(folder.path('a.ts'));
    assert.deepEqual(
      imports.map(({ specifier, names, kind }) => `${kind} ${specifier} ${names}`),
      ['static one default,b', 'static two *', 'require three mock', 'dynamic four *'],
    );
    assert.deepEqual(globals, ['require', 'describe', 'expect']);
    assert.deepEqual(outlineOf(folder.path('broken.js')), { imports: [], globals: [] });
  });
});
