import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertSame, node, OURS, project } from './side-by-side.mjs';

const suite = name => `require('tape')('${name}', t => { t.pass(); t.end(); });`;
const FILES = {
  'test/b.js': suite('b'),
  'test/a.js': suite('a'),
  'test/C.js': suite('C'),
  'test/deep/d.js': suite('d'),
  'test/.hidden.js': suite('hidden'),
  'modules/package.json': '{ "type": "module" }',
  'modules/slow.js': `import test from 'tape';
    await new Promise(resolve => setTimeout(resolve, 20));
    test('slow', t => t.end());`,
  'only.js': `require('tape').only('only', t => t.end());`,
  'broken.js': `throw new Error('cannot load');`,
  'first.js': `console.log('first'); ${suite('from a preload')}`,
  'second.mjs': `await new Promise(resolve => setTimeout(resolve, 20)); console.log('second');`,
  'node_modules/third/index.js': `console.log('third');`,
  '.gitignore': 'test/a.js\n',
  'windows.ignore': '\uFEFFtest/a.js\r\n# a comment\r\ndeep\r\n',
};

const tape = (args, implementation = OURS, env = {}) =>
  node([implementation.command, ...args], project(FILES, implementation), env);
const titles = ({ stdout }) => stdout.match(/(?<=^# )\w+$/gm).filter(title => title !== 'ok');

const SAME = [
  'test/b.js test/**/*.js',
  'test/a modules/*.js test/{b,C}.js',
  'test/a.js -r ./first --import ./second.mjs --require=third',
  'test/*.js -i',
  'test/**/*.js --ignore .gitignore --ignore-pattern test/deep/*.js',
  '--unknown value test/a.js only.js',
  '--strict none/*.js',
  '-i missing test/a.js',
];
for (const args of SAME) {
  test(`tape ${args}: as on tape`, async () => {
    await assertSame(implementation => tape(args.split(' '), implementation));
  });
}

test('an ignore file may have CRLF and a byte-order mark', async () => {
  assert.deepEqual(titles(await tape(['-i', 'windows.ignore', 'test/**/*.js'])), ['b', 'C']);
});

test('--no-only and its variable fail a run that has an only test, and the flag wins', async () => {
  const env = { NODE_TAPE_NO_ONLY_TEST: 'true' };
  for (const result of [await tape(['--no-only', 'only.js']), await tape(['only.js'], OURS, env)]) {
    assert.equal(result.code, 1);
    assert.match(result.stdout, /^not ok 1 .*`only` tests are prohibited/m);
  }
  assert.equal((await tape(['--no-only=false', 'only.js'], OURS, env)).code, 0);
});

test('files that cannot be loaded fail the run, and the others still run', async () => {
  const result = await tape(['broken.js', 'missing.js', 'test/a.js']);
  assert.equal(result.code, 1);
  assert.match(result.stdout, /^not ok 1 .*cannot load/m);
  assert.match(result.stdout, /^not ok 2 .*Cannot find module.*missing\.js/m);
  assert.deepEqual(titles(result), ['a']);
});

test('a glob that finds nothing fails', async () => {
  const { code, stdout } = await tape(['none/*.js']);
  assert.equal(code, 1);
  assert.match(stdout, /^not ok 1 No tests ran/m);
});

test('a flag without its value is a usage error', async () => {
  const { code, stderr } = await tape(['test/a.js', '-r']);
  assert.equal(code, 2);
  assert.match(stderr, /^-r needs the name of a module/);
});
