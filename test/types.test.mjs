import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { folders } from '../scripts/build/workspace.mjs';
import { install, pack } from './project/install.mjs';
import { typeCheck } from './project/typescript.mjs';

const MODES = [
  { version: 7, module: 'nodenext' },
  { version: 7, module: 'node16' },
  { version: 7, module: 'preserve', moduleResolution: 'bundler' },
  { version: 5, module: 'node16' },
  { version: 5, module: 'esnext', moduleResolution: 'bundler' },
  { version: 5, module: 'commonjs', moduleResolution: 'node10' },
];

const fixture = name => readFileSync(new URL(`fixtures/types/${name}`, import.meta.url), 'utf8');

/** The fixtures import `gunner`. This gives their imports for the separate packages. */
const scoped = text =>
  text
    .replace(/'gunner'/g, "'@gunner/runner'")
    .replace(/'gunner\/legacy'/g, "'@gunner/core/legacy'")
    .replace(/'gunner\//g, "'@gunner/");

function testTypes(packages, rename, core) {
  let dir;
  before(() => {
    dir = install(...pack(...packages));
  });

  function write(name, text) {
    writeFileSync(join(dir, name), text);
    return name;
  }

  for (const mode of MODES) {
    const { version, module, moduleResolution = module } = mode;
    // Merged declarations are global, so each merge has a matcher of its own to prove itself by.
    const merges = extension =>
      ['gunner', core].map((name, index) => {
        const text = fixture('matchers.ts')
          .replaceAll("'gunner'", `'${name}'`)
          .replaceAll('MultipleOf', `MultipleOf${extension}${index}`);
        return write(`matchers${index}.${extension}`, rename(text));
      });

    test(`TypeScript ${version}, ${moduleResolution}: imports, state and merged matchers`, () => {
      const extensions = module.startsWith('node') ? ['cts', 'mts'] : ['ts'];
      const files = extensions.flatMap(extension => [
        write(`imports.${extension}`, rename(fixture('imports.ts'))),
        write(`state.${extension}`, rename(fixture('state.ts'))),
        ...merges(extension),
      ]);
      if (module !== 'esnext') files.push(write('requires.cts', rename(fixture('requires.cts'))));
      typeCheck(dir, files, mode);
    });
  }
}

describe('gunner', () => testTypes(['.'], text => text, 'gunner/core'));

describe('the separate packages', () =>
  testTypes(
    folders.map(folder => `packages/${folder}`),
    scoped,
    '@gunner/core',
  ));
