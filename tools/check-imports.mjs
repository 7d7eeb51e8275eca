// Checks that each package imports only what the design allows, and that the manifests say the same.
import { readdirSync, readFileSync } from 'node:fs';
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

const REPORTERS = ['reporter-json', 'reporter-junit', 'reporter-pretty', 'reporter-tap'];

/** Which of our packages each may use. Where `libraries` is given, it may use no others. */
const DESIGN = {
  core: { ours: [], libraries: ['fast-deep-equal', 'mitt'], browser: true },
  'reporter-json': { ours: ['core'], libraries: [], browser: true },
  'reporter-junit': { ours: ['core'], libraries: [] },
  'reporter-pretty': { ours: ['core'], libraries: ['cli-table3', 'diff', 'picocolors'] },
  'reporter-tap': { ours: ['core'], libraries: [], browser: true },
  tape: { ours: ['core', 'reporter-tap'] },
  japa: { ours: ['core', 'reporter-pretty'] },
  runner: { ours: ['core', ...REPORTERS, 'tape', 'japa'] },
};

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

function objection(folder, file, { specifier, loaded }) {
  const { name, dependencies = {} } = manifests.get(folder);
  if (specifier.startsWith('.')) {
    const inside = resolve(file, '..', specifier) + sep;
    return !inside.startsWith(join(root, 'packages', folder, 'src', sep)) && 'is outside its src/';
  }
  if (specifier.startsWith('node:')) {
    return loaded && DESIGN[folder].browser && 'a browser lacks: use process.getBuiltinModule';
  }
  if (specifier.startsWith('@gunner/') && !entries.includes(specifier)) return 'is not public';
  const dependency = packageOf(specifier);
  return dependency !== name && !(dependency in dependencies) && 'is not in its dependencies';
}

function checkSources(folder) {
  const src = join(root, 'packages', folder, 'src');
  const used = new Set();
  for (const path of readdirSync(src, { recursive: true }).filter(path => path.endsWith('.ts'))) {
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
    if (!rootManifest.exports[subpath]) problems.push(`The root must export ${subpath}.`);
  }
  if (/\btarball: |\bregistry\./.test(readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8'))) {
    problems.push('pnpm-lock.yaml records download addresses. Write it again without them.');
  }
}

for (const folder of folders) {
  if (DESIGN[folder]) checkManifest(folder, checkSources(folder));
  else problems.push(`packages/${folder} has no rules in tools/check-imports.mjs. Add them.`);
}
checkRoot();

console.log(problems.join('\n') || `The imports of ${folders.length} packages follow the design.`);
if (problems.length > 0) process.exitCode = 1;
