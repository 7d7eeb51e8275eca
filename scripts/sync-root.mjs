// Writes what the root repeats of the packages' manifests: its exports, its dependencies, and
// TypeScript's paths.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { allInOneTarget, folders, INLINED, readManifest, root } from './build/workspace.mjs';

/** Shorter names that the all-in-one has for some entries. */
const ALIASES = {
  '@gunner/runner': '.',
  '@gunner/core/legacy': './legacy',
  '@gunner/core/testing': './testing',
};

const sorted = object => Object.fromEntries(Object.entries(object).sort());
const write = (name, data) => writeFileSync(join(root, name), `${JSON.stringify(data, null, 2)}\n`);

const manifest = readManifest(root);
const tsconfig = JSON.parse(readFileSync(join(root, 'tsconfig.base.json'), 'utf8'));
const [exports, types, paths, dependencies] = [{}, {}, {}, {}];

for (const { specifier, file, source } of allInOneTarget().libraries) {
  paths[specifier] = [`./${relative(root, source).replaceAll('\\', '/')}`];
  for (const subpath of [ALIASES[specifier] ?? [], specifier.replace('@gunner', '.')].flat()) {
    exports[subpath] = {
      import: { types: `./dist/${file}.d.mts`, default: `./dist/${file}.mjs` },
      require: { types: `./dist/${file}.d.cts`, default: `./dist/${file}.cjs` },
    };
    if (subpath !== '.') types[subpath.slice(2)] = [`./dist/${file}.d.cts`];
  }
}

for (const folder of folders) {
  const own = readManifest(join(root, 'packages', folder));
  for (const [name, range] of Object.entries(own.dependencies ?? {})) {
    if (INLINED.includes(name)) manifest.devDependencies[name] = range;
    else if (!name.startsWith('@gunner/')) dependencies[name] = range;
  }
  for (const name of own.inlinedDependencies ?? []) {
    manifest.devDependencies[name] = own.devDependencies[name];
  }
}

write('package.json', {
  ...manifest,
  typesVersions: { '*': sorted(types) },
  exports: { ...sorted(exports), './package.json': './package.json' },
  dependencies: sorted(dependencies),
  devDependencies: sorted(manifest.devDependencies),
});
write('tsconfig.base.json', {
  compilerOptions: { ...tsconfig.compilerOptions, paths: sorted(paths) },
});
