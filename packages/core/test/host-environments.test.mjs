import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix, win32 } from 'node:path';
import { test } from 'node:test';
import { loadSource } from '../../../test/project/source.mjs';

const require = createRequire(new URL('../../japa/', import.meta.url));
const { detectCI } = loadSource('core/src/host/ci.ts');
const { unsupportedNodeError } = loadSource('core/src/host/node-version.ts');
const { relativeName, reportTarget } = loadSource('core/src/host/paths.ts');
const { blamedPlace, userStack } = loadSource('core/src/errors/stack.ts');

const ciInfoSource = readFileSync(require.resolve('ci-info'), 'utf8');
const vendors = require('ci-info/vendors.json');

function askCiInfo(env) {
  const exports = {};
  new Function('exports', 'require', 'process', ciInfoSource)(exports, () => vendors, { env });
  return exports.isCI;
}

test('CI is detected where ci-info detects it', () => {
  const names = `${ciInfoSource} ${JSON.stringify(vendors)}`.match(/\w+/g);
  const environments = [...new Set(names)].flatMap(name => [
    { [name]: 'true' },
    { [name]: '' },
    { [name]: 'true', CI: 'false' },
  ]);
  environments.push(
    ...vendors.flatMap(({ env }) => (env.includes && env.env ? { [env.env]: env.includes } : [])),
  );
  assert.ok(environments.filter(askCiInfo).length >= vendors.length);
  assert.deepEqual(
    environments.filter(env => detectCI(name => env[name]) !== askCiInfo(env)),
    [],
  );
});

test('CI=0 says that this is not CI', () => {
  assert.equal(
    detectCI(name => ({ CI: '0', TF_BUILD: 'True' })[name]),
    false,
  );
});

test('the versions of Node that are refused are those that engines leaves out', () => {
  const refused = ['16.20.2', '18.20.4', '20.9.0', '20.18.3', '21.7.3', '22.0.0', '22.2.0'];
  const accepted = ['20.19.0', '20.20.2', '22.3.0', '22.12.0', '23.0.0', '24.1.0', '100.0.0'];
  assert.deepEqual(
    [...refused, ...accepted].filter(node => unsupportedNodeError({ node })),
    refused,
  );
  for (const other of [{}, { node: '20.11.1', deno: '2.1.0' }])
    assert.equal(unsupportedNodeError(other), undefined);
});

test('on a Node that is not supported, a test file and the command fail and say why', () => {
  const pretend = `Object.defineProperty(process.versions, 'node', { value: '22.2.0' }); delete process.getBuiltinModule;`;
  for (const [bundle, code] of [
    ['../core/dist/gunner.core.cjs', 1],
    ['../runner/dist/gunner.runner.cli.cjs', 2],
  ]) {
    const program = `${pretend} require(${JSON.stringify(require.resolve(bundle))})`;
    const { status, stderr } = spawnSync(process.execPath, ['-e', program], { encoding: 'utf8' });
    assert.match(stderr, /Gunner does not run on Node 22\.2\.0\. Use Node 20\.19/);
    assert.equal(status, code);
  }
});

test('on Windows, a place in a stack is named relative to the project, on a drive or a share', () => {
  for (const [cwd, address, expected] of [
    ['C:\\app', 'file:///C:/app/test/a%20b.mjs?v=1', 'test/a b.mjs'],
    ['C:\\app', 'file://localhost/c:/app/a.mjs', 'a.mjs'],
    ['C:\\app', 'C:\\app\\test\\a.js', 'test/a.js'],
    ['\\\\server\\share\\app', 'file://server/share/app/test/a.mjs', 'test/a.mjs'],
    ['\\\\server\\share\\app', '\\\\server\\share\\app\\a.js', 'a.js'],
    ['\\\\wsl.localhost\\Ubuntu\\app', 'file://wsl.localhost/Ubuntu/app/a.mjs', 'a.mjs'],
    ['C:\\app', 'file://server/share/a.mjs', '//server/share/a.mjs'],
  ]) {
    for (const stack of [
      `Error: x\n    at f (${address}:3:1)`,
      `${address}:3\nbad\n^\n\nSyntaxError: x`,
    ]) {
      const { file, line } = blamedPlace(
        userStack(stack, stack.includes('Syntax') ? 'SyntaxError: x' : 'x'),
      );
      assert.deepEqual([relativeName(win32, cwd, file), line], [expected, 3], stack);
    }
  }
});

test('the standard streams and the null device are known by their names on every system', () => {
  for (const paths of [posix, win32]) {
    assert.deepEqual(
      ['/dev/stdout', '/dev/stderr', '/dev/fd/3', '/dev/null', 'dev/stdout'].map(path =>
        reportTarget(paths, path),
      ),
      [
        { descriptor: 1 },
        { descriptor: 2 },
        { descriptor: 3 },
        undefined,
        { file: paths.resolve('dev/stdout') },
      ],
    );
  }
});
