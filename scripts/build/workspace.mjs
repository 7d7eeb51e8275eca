import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const readManifest = dir => JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));

export const folders = readdirSync(join(root, 'packages')).filter(folder =>
  existsSync(join(root, 'packages', folder, 'package.json')),
);

/** Small libraries that every run loads. Finding them takes Node longer than compiling them. */
export const INLINED = ['fast-deep-equal', 'mitt', 'picocolors'];

/** Libraries that are built into a package's own bundles too, so that users do not install them. */
export const ALWAYS_INLINED = folders.flatMap(
  folder => readManifest(join(root, 'packages', folder)).inlinedDependencies ?? [],
);

/** Entries whose CommonJS module is its default export, with the named exports as properties. */
const CALLABLE = new Set(['runner', 'core.legacy', 'tape', 'japa']);

/** `@gunner/core/legacy` is built as `gunner.core.legacy`. Core knows its own stack frames by this. */
export const fileOf = specifier => `gunner.${specifier.slice('@gunner/'.length).replace('/', '.')}`;

/** `fast-deep-equal/es6` is in the package `fast-deep-equal`. */
export const packageOf = specifier => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0];

function librariesOf(folder) {
  const dir = join(root, 'packages', folder);
  return Object.keys(readManifest(dir).exports)
    .filter(subpath => subpath !== './package.json')
    .map(subpath => {
      const specifier = `@gunner/${folder}${subpath.slice(1)}`;
      const file = fileOf(specifier);
      const callable = CALLABLE.has(file.slice('gunner.'.length));
      return { specifier, file, callable, source: join(dir, 'src', subpath, 'index.ts') };
    })
    .filter(({ source }) => existsSync(source));
}

function programsOf(folder) {
  const bin = join(root, 'packages', folder, 'src', 'bin');
  return (existsSync(bin) ? readdirSync(bin) : []).map(name => ({
    file: `gunner.${folder}.${name.replace(/\.ts$/, '')}`,
    source: join(bin, name),
  }));
}

/** What to build for one package. */
export function packageTarget(folder) {
  return {
    dir: join(root, 'packages', folder),
    allInOne: false,
    libraries: librariesOf(folder),
    programs: programsOf(folder),
  };
}

/** What to build for `gunner`: all of the packages, less the commands that it does not install. */
export function allInOneTarget() {
  const commands = dir => Object.values(readManifest(dir).bin ?? {});
  const parts = folders.map(packageTarget);
  const leftOut = parts
    .flatMap(({ dir }) => commands(dir))
    .filter(path => !commands(root).includes(path));
  return {
    dir: root,
    allInOne: true,
    libraries: parts.flatMap(part => part.libraries),
    programs: parts
      .flatMap(part => part.programs)
      .filter(({ file }) => !leftOut.includes(`./dist/${file}.cjs`)),
  };
}
