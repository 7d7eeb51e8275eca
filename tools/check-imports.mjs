// Checks that each package imports only what the design allows, and that the manifests say the same.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import ts from 'typescript-5';
import {
  allInOneTarget,
  folders,
  INLINED,
  packageOf,
  readManifest,
  root,
} from '../scripts/build/workspace.mjs';

/**
 * Each package's rules, from import-rules/. `ours` are the packages that it may use. Where
 * `libraries` is given, it may use no others. `layers` are the folders of its src/, lowest first.
 */
const DESIGN = Object.fromEntries(
  readdirSync(join(root, 'tools/import-rules')).map(name => [
    name.replace('.json', ''),
    JSON.parse(readFileSync(join(root, 'tools/import-rules', name), 'utf8')),
  ]),
);

const problems = [];
const rootManifest = readManifest(root);
const manifests = new Map(folders.map(name => [name, readManifest(join(root, 'packages', name))]));
const entries = [...manifests.values()].flatMap(({ name, exports }) =>
  Object.keys(exports).map(subpath => name + subpath.slice(1)),
);

/** Every module that a file names, and whether it may be loaded rather than used for its types. */
function importsOf(file) {
  const found = [];
  const add = (node, loaded) =>
    node && ts.isStringLiteralLike(node) && found.push({ specifier: node.text, loaded });
  function visit(node) {
    if (ts.isImportDeclaration(node)) add(node.moduleSpecifier, !node.importClause?.isTypeOnly);
    else if (ts.isExportDeclaration(node)) add(node.moduleSpecifier, !node.isTypeOnly);
    else if (ts.isExternalModuleReference(node)) add(node.expression, true);
    else if (ts.isImportTypeNode(node)) add(node.argument.literal, false);
    else if (ts.isCallExpression(node)) {
      if (/^(?:import|require|require\.resolve)$/.test(node.expression.getText()))
        add(node.arguments[0], true);
    }
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true));
  return found;
}

/** The folder of `src` that a module is in, or `.` for a file in `src` itself. */
function layerOf(src, path) {
  const [first] = relative(src, path).split(sep);
  return statSync(join(src, first), { throwIfNoEntry: false })?.isDirectory() && first
    ? first
    : '.';
}

function layerObjection(folder, file, specifier) {
  const src = join(root, 'packages', folder, 'src');
  const [from, to] = [file, resolve(file, '..', specifier)].map(path => layerOf(src, path));
  if (to === '..') return 'is outside its src/';
  if (from === to) return false;
  const { layers = [] } = DESIGN[folder];
  const unplaced = [from, to].find(layer => !layers.includes(layer));
  if (unplaced) return `needs "${unplaced}" among the layers in tools/import-rules/${folder}.json`;
  return layers.indexOf(to) > layers.indexOf(from) && `goes up, from "${from}" to "${to}"`;
}

function objection(folder, file, { specifier, loaded }) {
  const { name, dependencies = {}, inlinedDependencies = [] } = manifests.get(folder);
  if (specifier.startsWith('.')) return layerObjection(folder, file, specifier);
  if (specifier.startsWith('node:')) {
    return loaded && DESIGN[folder].browser && 'a browser lacks: use process.getBuiltinModule';
  }
  if (specifier.startsWith('@gunner/') && !entries.includes(specifier)) return 'is not public';
  const dependency = packageOf(specifier);
  if (inlinedDependencies.includes(dependency)) return false;
  return dependency !== name && !(dependency in dependencies) && 'is not in its dependencies';
}

function checkSources(folder) {
  const src = join(root, 'packages', folder, 'src');
  const used = new Set();
  for (const path of readdirSync(src, { recursive: true }).filter(path => /\.tsx?$/.test(path))) {
    const file = join(src, path);
    for (const imported of importsOf(file)) {
      used.add(packageOf(imported.specifier));
      const why = objection(folder, file, imported);
      if (why)
        problems.push(`${relative(root, file)} imports ${imported.specifier}, which ${why}.`);
    }
  }
  return used;
}

function checkManifest(folder, used) {
  const { name, version, dependencies = {} } = manifests.get(folder);
  const { ours, libraries } = DESIGN[folder];
  if (version !== rootManifest.version) problems.push(`${name} must have the root's version.`);
  for (const [dependency, range] of Object.entries(dependencies)) {
    const own = /^@gunner\/(.+)/.exec(dependency)?.[1];
    const allowed = own ? ours.includes(own) : (libraries?.includes(dependency) ?? true);
    if (!allowed) problems.push(`${name} may not depend on ${dependency}.`);
    if (own && range !== `^${version}`) {
      problems.push(`${name} must ask for ${dependency} as "^${version}", not "${range}".`);
    }
    if (!used.has(dependency.replace(/^@types\//, ''))) {
      problems.push(`${name} depends on ${dependency}, but does not import it.`);
    }
  }
}

/** An install from git builds the all-in-one with the root's own dependencies and no others. */
function checkRoot() {
  const needed = new Set();
  for (const { name: user, dependencies = {} } of manifests.values()) {
    for (const [name, range] of Object.entries(dependencies)) {
      if (name.startsWith('@gunner/')) continue;
      const field = INLINED.includes(name) ? 'devDependencies' : 'dependencies';
      if (field === 'dependencies') needed.add(name);
      if (rootManifest[field][name] === range) continue;
      problems.push(`The root's ${field} must have "${name}": "${range}", as ${user} has.`);
    }
  }
  for (const name of Object.keys(rootManifest.dependencies).filter(name => !needed.has(name))) {
    problems.push(`The root depends on ${name}, which its bundles do not load.`);
  }
  if (JSON.stringify(rootManifest).includes('"workspace:')) {
    problems.push('The root has a workspace: dependency, which npm cannot install.');
  }
  for (const { specifier } of allInOneTarget().libraries) {
    const subpath = specifier.replace('@gunner', '.');
    if (!rootManifest.exports[subpath])
      problems.push(`The root must export ${subpath}. Run node scripts/sync-root.mjs.`);
  }
  if (/\btarball: |\bregistry\./.test(readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8'))) {
    problems.push('pnpm-lock.yaml records download addresses. Write it again without them.');
  }
}

for (const folder of folders) {
  if (DESIGN[folder]) checkManifest(folder, checkSources(folder));
  else problems.push(`packages/${folder} has no rules in tools/import-rules. Add them.`);
}
checkRoot();

console.log(problems.join('\n') || `The imports of ${folders.length} packages follow the design.`);
if (problems.length > 0) process.exitCode = 1;
