import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { folders, readManifest, root } from '../scripts/build/workspace.mjs';
import { succeed } from './project/commands.mjs';
import { emptyFolder, install, pack } from './project/install.mjs';
import { typeCheck } from './project/typescript.mjs';

const SUITE = `
const gunner = new Gunner('installed');
gunner.test('passes', () => expect([1]).deepEqual([1]));
gunner.test('fails', () => expect(1).equal(2));
gunner.run({ reporter: junit() });
`;

/** What every way of installing must allow. */
function testConsumers(project, main, scope) {
  const imports = `import { Gunner, expect } from '${main}'; import { junit } from '${scope}/reporter-junit';`;
  const requires = `const { Gunner, expect } = require('${main}'), { junit } = require('${scope}/reporter-junit');`;

  for (const [file, head] of Object.entries({ 'suite.cjs': requires, 'suite.mjs': imports })) {
    test(`${file} writes JUnit`, () => {
      writeFileSync(join(project(), file), head + SUITE);
      const xml = succeed(['node', file], project(), { code: 1 });
      assert.match(xml, /<testsuite [^>]*tests="2" failures="1"/);
      assert.ok(xml.includes(`${file}:4`), xml);
      assert.doesNotMatch(xml, /node_modules/);
    });
  }

  test('TypeScript checks a consumer', () => {
    const files = ['suite.cts', 'suite.mts'];
    const wrong = '// @ts-expect-error\njunit({ output: 1 });\n';
    for (const file of files) writeFileSync(join(project(), file), imports + SUITE + wrong);
    typeCheck(project(), files);
  });
}

/** `npx` would look in the registry for a command that is missing. */
const command = (dir, name) => join(dir, 'node_modules/.bin', name);

function testCommand(project, main) {
  const write = (file, text) => writeFileSync(join(project(), file), text);
  const report = (...args) =>
    JSON.parse(succeed([command(project(), 'gunner'), ...args, '--reporter', 'json'], project()));

  test('the command runs TypeScript, in workers too', () => {
    for (const file of ['a.test.ts', 'b.test.mts']) {
      write(file, `import G from '${main}'; new G().test('a', (): void => {});`);
    }
    assert.equal(report('a.test.ts', 'b.test.mts').counts.pass, 2);
    assert.equal(report('a.test.ts', 'b.test.mts', '--jobs', '2').counts.pass, 2);
  });
}

describe('the packed root', () => {
  let dir;
  before(() => {
    dir = install(...pack('.'));
  });
  testConsumers(() => dir, 'gunner', 'gunner');
  testCommand(() => dir, 'gunner');

  test('installs no tape command', () => assert.ok(!existsSync(command(dir, 'tape'))));

  test('every entry gives the same things to import and require, from one core', () => {
    cpSync(new URL('fixtures/entries.mjs', import.meta.url), join(dir, 'entries.mjs'));
    const { cores, entries } = JSON.parse(succeed(['node', 'entries.mjs'], dir));
    const subpaths = Object.keys(readManifest(root).exports);

    assert.equal(cores, 1);
    assert.equal(entries.length, subpaths.length - 1);
    for (const { name, differing, callable, renamed } of entries) {
      assert.deepEqual(renamed, [], name);
      assert.deepEqual(differing, [], name);
      assert.equal(callable, /^gunner$|runner$|legacy$|tape$|japa$/.test(name), name);
    }
  });
});

const hasGit = existsSync(join(root, '.git'));

describe('a git URL', { skip: !hasGit && 'this is not a git checkout' }, () => {
  let dir;
  before(() => {
    // A repository of the files as they are now, so that what is not yet committed is tested too.
    const repository = emptyFolder();
    const listed = succeed(['git', 'ls-files', '-coz', '--exclude-standard'], root).split('\0');
    for (const file of listed.filter(file => file && existsSync(join(root, file)))) {
      cpSync(join(root, file), join(repository, file));
    }
    const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
    for (const args of [['init'], ['add', '.'], ['commit', '--no-gpg-sign', '-nm', 'Test']]) {
      succeed(['git', ...author, ...args], repository);
    }
    dir = install(`git+${pathToFileURL(repository)}`);
  });
  testConsumers(() => dir, 'gunner', 'gunner');
  testCommand(() => dir, 'gunner');
});

describe('the packed core and reporters alone', () => {
  let dir;
  before(() => {
    const chosen = folders.filter(folder => /^core$|^reporter-/.test(folder));
    dir = install(...pack(...chosen.map(folder => `packages/${folder}`)));
  });
  testConsumers(() => dir, '@gunner/core', '@gunner');
});

describe('the packed runner, with the packages that it needs', () => {
  let dir;
  before(() => {
    dir = install(...pack(...folders.map(folder => `packages/${folder}`)));
  });
  testConsumers(() => dir, '@gunner/runner', '@gunner');
  testCommand(() => dir, '@gunner/runner');

  test('each package has its licence, its README and its build, and no more', () => {
    for (const folder of folders) {
      const files = readdirSync(join(dir, 'node_modules/@gunner', folder));
      assert.deepEqual(
        files.filter(name => name !== 'node_modules').sort(),
        // tape/lib/test is a path that suites import.
        ['LICENSE', 'README.md', 'dist', ...(folder === 'tape' ? ['lib'] : []), 'package.json'],
        folder,
      );
    }
  });
});

test('core brings only mitt and fast-deep-equal', () => {
  const names = readdirSync(join(install(...pack('packages/core')), 'node_modules'));
  assert.deepEqual(names.filter(name => !name.startsWith('.')).sort(), [
    '@gunner',
    'fast-deep-equal',
    'mitt',
  ]);
});
