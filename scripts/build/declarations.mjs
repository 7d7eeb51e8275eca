import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, posix, relative, sep } from 'node:path';
import { root } from './workspace.mjs';

/** A specifier with what leads up to it, or else a comment, in which an example may hold one. */
const SPECIFIER =
  /^[ \t]*\/\*[\s\S]*?\*\/|^(.*?(?:\bfrom |^import ))['"]([^'"]+)['"]|(\bimport\()['"]([^'"]+)['"]/gm;

/** A module is named by its path in packages/, without `src` and extension: `core/engine/run`. */
export function moduleOf(path) {
  return path
    .split(sep)
    .join('/')
    .replace(/\/src\//, '/')
    .replace(/(?:\.d)?\.ts$/, '');
}

export const entryModule = ({ source }) => moduleOf(relative(join(root, 'packages'), source));

/** Has tsc write the declarations of all sources, and returns their texts by module. */
export function emitDeclarations() {
  const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
  const out = mkdtempSync(join(tmpdir(), 'gunner-types-'));
  try {
    const args = ['-p', join(root, 'tsconfig.build.json'), '--outDir', out];
    execFileSync(process.execPath, [join(typescript, 'bin', 'tsc'), ...args], { stdio: [0, 2, 2] });
    const paths = readdirSync(out, { recursive: true }).filter(path => path.endsWith('.d.ts'));
    return new Map(paths.map(path => [moduleOf(path), readFileSync(join(out, path), 'utf8')]));
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}

/** The module that `from` means by a specifier, or `undefined` for a third party's. */
export function resolveModule(declarations, from, specifier) {
  if (specifier.startsWith('@gunner/')) return `${specifier.slice('@gunner/'.length)}/index`;
  if (!specifier.startsWith('.')) return undefined;
  const path = posix.join(posix.dirname(from), specifier).replace(/\/$|\.js$/, '');
  const found = [path, `${path}/index`].find(module => declarations.has(module));
  if (!found) throw new Error(`The types of ${from} name ${specifier}, which has none.`);
  return found;
}

export function specifierOf(from, module) {
  const path = posix.relative(posix.dirname(from), module);
  return `${path.startsWith('.') ? '' : './'}${path}.js`;
}

/** The declarations that a target's entries reach, by module, with their imports made to fit. */
export function reachedDeclarations(declarations, { libraries, allInOne }) {
  const modules = new Set(libraries.map(entryModule));
  const reached = new Map();
  for (const from of modules) {
    const text = declarations.get(from).replace(SPECIFIER, (whole, ...groups) => {
      const [lead, specifier] = groups.slice(0, 4).filter(group => group !== undefined);
      const module = specifier && resolveModule(declarations, from, specifier);
      if (!module || (specifier.startsWith('@') && !allInOne)) return whole;
      modules.add(module);
      return `${lead}'${specifierOf(from, module)}'`;
    });
    reached.set(from, text);
  }
  return reached;
}

const LIST = /^(import|export) (?:type )?\{([^}]*)\}(?: from ['"](.+)['"])?/gm;

/** The names in a module's `import { … }` and `export { … }` statements. */
function listedNames(text) {
  return [...text.matchAll(LIST)].flatMap(([, keyword, list, specifier]) =>
    [...list.matchAll(/(?:type )?([\w$]+)(?: as ([\w$]+))?/g)].map(([, source, name = source]) => ({
      keyword,
      name,
      source,
      specifier,
    })),
  );
}

/** What a module exports: for each name, the module that declares it and its name there. */
export function exportsOf(declarations, module) {
  const text = declarations.get(module);
  const listed = listedNames(text);
  const exported = new Map();

  function from(specifier) {
    const other = resolveModule(declarations, module, specifier);
    return other ? exportsOf(declarations, other) : new Map();
  }

  function origin(local) {
    const found = listed.find(({ keyword, name }) => keyword === 'import' && name === local);
    return (found && from(found.specifier).get(found.source)) ?? { module, local };
  }

  for (const [, specifier] of text.matchAll(/^export (?:type )?\* from ['"](.+)['"]/gm)) {
    for (const [name, place] of from(specifier)) if (name !== 'default') exported.set(name, place);
  }
  for (const { name, source, specifier } of listed.filter(item => item.keyword === 'export')) {
    exported.set(name, (specifier && from(specifier).get(source)) ?? origin(source));
  }
  const own = /^export (?:declare )?(?:abstract )?(?!default )\w+ ([\w$]+)/gm;
  for (const [, local] of text.matchAll(own)) exported.set(local, { module, local });
  const [, local] = /^export default (?:class |function )?([\w$]*)/m.exec(text) ?? [];
  if (local !== undefined) exported.set('default', origin(local));
  return exported;
}
