import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, test } from 'node:test';
import { project } from './project.mjs';
import { randomGraph } from './random-graph.mjs';

/** Loads each entry by Node itself, and then twice in a set of modules, and gives what was logged. */
async function besideNode(folder, entries) {
  const run = load =>
    folder.withLoader(`const logs = [];
      for (const entry of ${JSON.stringify(entries)}) {
        const lines = [];
        Object.assign(globalThis, { log: (...values) => lines.push(JSON.stringify(values)), later: [], waiting: [] });
        // One await ends at a time, so that the order does not depend on counting microtasks.
        const timer = setInterval(() => waiting.shift()?.(), 1);
        const fail = error => log('failed', error.name, error.code);
        await (async () => { ${load} })().catch(fail);
        for (const step of later) await step().catch(fail);
        while (waiting.length > 0) await new Promise(resolve => setTimeout(resolve));
        clearInterval(timer);
        logs.push(lines);
      }
      return logs;`);
  const [expected, actual] = await Promise.all([
    run("await import(require('node:url').pathToFileURL(entry));"),
    run('await loader.createModules().import(path(entry));'),
  ]);
  for (const [index, entry] of entries.entries()) {
    assert.ok(expected[index].length > 0, `${entry} logs nothing`);
    assert.deepEqual({ entry, log: actual[index] }, { entry, log: expected[index] });
  }
}

const CASES = {
  'shadowing.mjs': `import { one, self } from './lib.mjs'
    const shadows = [(one => one)(2), (function one() { return typeof one })(), (() => { { var one = 3 } return one })()]
    self()
    try { throw 4 } catch (one) { shadows.push(one) }
    for (const one of [5]) shadows.push(one)
    one: for (;;) break one
    const { [one]: computed = one, ...rest } = { one }
    class Holder { one = one; static [one]() { return one } }
    log(shadows, computed, rest, new Holder(), Holder[1](), self(), self\`\`, self?.(), ((a = one) => { var one = 9; return a })(), typeof this)`,
  'names.mjs': `import a from './lib.mjs'; import b from './arrow.mjs'; import { 'not a name' as c } from './lib.mjs';
    log(a.name, b.name, c, typeof require, typeof module, typeof __dirname);`,
  'read-only.mjs': `import * as all from './lib.mjs'; import { one } from './lib.mjs';
    for (const change of [() => { one = 2 }, () => { all.one = 2 }, () => { all.other = 2 }, () => Object.defineProperty(all, 'one', { value: 2 })])
      try { change(); log('changed'); } catch (error) { log(error.name); }
    log(String(all[Symbol.toStringTag]), Object.getPrototypeOf(all), Object.keys(all));`,
  'meta.mjs': `#!/usr/bin/env node\r\nlog(import.meta.url, import.meta.dirname, import.meta.filename, import.meta.resolve('./absent.js'), import.meta.resolve('dual'), import.meta.resolve('fs'));`,
  'queries.mjs': `const [a, b, c] = [await import('./lib.mjs'), await import('./lib.mjs?again'), await import(new URL('lib.mjs', import.meta.url))];
    log(a === b, a === c, b.url, (await import('./odd%20%23name.mjs')).default, (await import('data:text/javascript,export default 1')).default);`,
  'conditions.mjs': `import { createRequire } from 'node:module'; import dual from 'dual'; import own from '#own'; import linked from 'linked';
    const require = createRequire(import.meta.url);
    log(dual, require('dual'), own, require('#own'), linked, require.resolve('linked'));`,
  'one-instance.mjs': `import { createRequire } from 'node:module'; import state from './state.cjs'; import * as lib from './lib.mjs';
    import data from './data.json' with { type: 'json' };
    const require = createRequire(import.meta.url);
    log(require('./state.cjs') === state, require('./data') === data, data, require('./lib.mjs').self === lib.self, require('./lib.mjs').__esModule);`,
  'require-cache.cjs': `const first = require('./state.cjs'), id = require.resolve('./state.cjs');
    log(require.cache[id].exports === first, require.cache[id].loaded, module.loaded, module.children.length, this === exports, arguments.length);
    delete require.cache[id];
    log(require('./state.cjs') === first);
    require.cache[id] = { id, exports: 'fake', loaded: true };
    log(require('./state.cjs'));
    delete require.cache[id];`,
  'errors.cjs': `for (const name of ['./absent', 'absent', 'dual/hidden', './awaits.mjs', './broken.json', '', './throws.cjs', './throws.cjs'])
      try { require(name); } catch (error) { log(name, error.name, error.code); }
    later.push(async () => { for (const name of ['./absent.mjs', 'absent', './state', './awaits.mjs', './lacks.mjs']) await import(name).then(() => log(name), error => log(name, error.name, error.code)); });`,
  'written-later.cjs': `const fs = require('node:fs'), file = __dirname + '/made-' + process.pid + '.js';
    try { require(file); } catch (error) { log(error.code); }
    for (const value of [1, 2]) { fs.writeFileSync(file, 'module.exports = ' + value); log(require(file)); delete require.cache[file]; }`,
  'detected.js': `import { one } from './lib.mjs'; log(one, typeof exports);`,
  'built-ins.mjs': `import fs, { readFileSync } from 'fs'; import * as path from 'node:path'; import { createRequire, builtinModules } from 'module';
    log(fs.readFileSync === readFileSync, path.default.join === path.join, builtinModules.length, createRequire(import.meta.url)('node:fs') === fs);`,
  'ambiguous.mjs': `import * as all from './stars.mjs'; log(Object.keys(all));`,
  'proxyquire.cjs': `const proxyquire = require(${JSON.stringify(createRequire(import.meta.url).resolve('proxyquire'))});
    log(proxyquire('./user.cjs', { './state.cjs': { name: 'stub' } }), require('./user.cjs'), proxyquire('./user.cjs', { './state.cjs': { name: 'again' } }));`,
};

describe('a set of modules behaves as Node does', { concurrency: 2 }, () => {
  test('on seeded random graphs', async t => {
    const seeds = Array.from({ length: Number(process.env.GRAPHS ?? 80) }, (_, seed) => seed);
    const folder = project(t, Object.assign({}, ...seeds.map(randomGraph)));
    await besideNode(
      folder,
      seeds.map(seed => `${seed}/0.mjs`),
    );
  });

  test('on scopes, names, resolving, caches and errors', async t => {
    const folder = project(t, {
      ...CASES,
      'package.json': { imports: { '#own': { import: './arrow.mjs', require: './state.cjs' } } },
      'lib.mjs': `export const one = 1, url = import.meta.url; export function self() { return typeof this; }
        export default async function* () {}\nexport { one as 'not a name' };`,
      'arrow.mjs': 'export default (() => {})',
      'stars.mjs': "export * from './lib.mjs'; export * from './other.mjs';",
      'other.mjs': "export const one = 2, two = 2; export { self } from './lib.mjs';",
      'odd #name.mjs': 'export default 1;',
      'state.cjs': "module.exports = { name: 'real' };",
      'user.cjs': "module.exports = require('./state.cjs').name;",
      'data.json': '\uFEFF{ "a": 1 }',
      'broken.json': '{',
      'throws.cjs': "log('evaluated'); throw new RangeError();",
      'awaits.mjs': "log('evaluated'); await 1;",
      'lacks.mjs': "import { absent } from './lib.mjs'; log('evaluated');",
      'node_modules/dual/package.json': { exports: { import: './a.mjs', require: './a.cjs' } },
      'node_modules/dual/a.mjs': "export default 'imported';",
      'node_modules/dual/a.cjs': "module.exports = 'required';",
      'packages/linked/package.json': { main: 'main.js' },
      'packages/linked/main.js': 'module.exports = __filename;',
    });
    symlinkSync(folder.path('packages/linked'), folder.path('node_modules/linked'), 'junction');
    await besideNode(folder, Object.keys(CASES));
  });
});
