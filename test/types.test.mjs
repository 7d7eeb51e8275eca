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
  { version: 5, module: 'commonjs', moduleResolution: 'node10', esModuleInterop: true },
];

const fixture = name => readFileSync(new URL(`fixtures/types/${name}`, import.meta.url), 'utf8');

/** The fixtures import `gunner`. This gives their imports for the separate packages. */
const scoped = text =>
  text
    .replace(/'gunner'/g, "'@gunner/runner'")
    .replace(/'gunner\/legacy'/g, "'@gunner/core/legacy'")
    .replace(/'gunner\//g, "'@gunner/");

function testTypes(packages, rename) {
  let dir;
  before(() => {
    dir = install(...pack(...packages));
  });

  function write(name, text) {
    writeFileSync(join(dir, name), rename(text));
    return name;
  }

  for (const mode of MODES) {
    const { version, module, moduleResolution = module } = mode;
    const name = `TypeScript ${version}, ${moduleResolution}`;
    const extensions = module.startsWith('node') ? ['cts', 'mts'] : ['ts'];

    test(`${name}: imports, and the inferred state`, () => {
      const files = extensions.flatMap(extension => [
        write(`imports.${extension}`, fixture('imports.ts')),
        write(`state.${extension}`, fixture('state.ts')),
      ]);
      if (module !== 'esnext') files.push(write('requires.cts', fixture('requires.cts')));
      typeCheck(dir, files, mode);
    });

    test(`${name}: a chained suite is exported with declarations`, () => {
      const files = extensions.map(extension => write(`shared.${extension}`, fixture('shared.ts')));
      typeCheck(dir, files, { ...mode, declaration: true, skipLibCheck: true });
    });

    // One program each: of merges that reach an interface by different routes, TypeScript keeps the last.
    test(`${name}: matchers merged from two files`, () => {
      for (const extension of extensions) {
        for (const entry of ['gunner', 'gunner/core']) {
          const text = fixture('matchers.ts').replaceAll("'gunner'", `'${entry}'`);
          const files = [
            write(`first.${extension}`, text),
            write(`second.${extension}`, text.replaceAll('MultipleOf', 'DivisibleBy')),
          ];
          typeCheck(dir, files, { ...mode, skipLibCheck: true, lib: ['es2022'] });
        }
      }
    });
  }
}

describe('gunner', () => testTypes(['.'], text => text));

describe('the separate packages', () =>
  testTypes(
    folders.map(folder => `packages/${folder}`),
    scoped,
  ));
