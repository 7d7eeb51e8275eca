// Compares each entry's built exports and their types with tools/api/. --update rewrites that.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createTwoFilesPatch } from 'diff';
import ts from 'typescript-5';
import { entryModule } from '../scripts/build/declarations.mjs';
import { allInOneTarget, root } from '../scripts/build/workspace.mjs';

const types = join(root, 'dist/types');
const listings = join(root, 'tools/api');
const { libraries } = allInOneTarget();
const indexOf = entry => join(types, `${entryModule(entry)}.d.ts`);

const program = ts.createProgram(libraries.map(indexOf), {
  module: ts.ModuleKind.Node16,
  types: [],
});
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const target = symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

function exportsOf(entry) {
  const index = program.getSourceFile(indexOf(entry));
  if (!index) throw new Error(`${entry.specifier} has no types. Run npm run build first.`);
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(index));
  return symbols.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** A symbol's top-level statements in our own declarations, less the members that the build adds. */
const statementsOf = symbol =>
  (symbol.declarations ?? [])
    .map(node => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter(node => node.parent && ts.isSourceFile(node.parent))
    .filter(node => node.parent.fileName.startsWith(types))
    .filter(node => !(ts.isModuleDeclaration(node) && symbol.flags & ts.SymbolFlags.Class));

const print = node =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.parent)
    .replace(/^(?:export )?(?:default )?(?:declare )?/, '')
    .replace(/^ +#?private\b.*\n/gm, '')
    .replace(/import\(['"]\.[^)]*\)\./g, '');

function mentionedIn(node, found = []) {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  if (symbol) found.push(target(symbol));
  ts.forEachChild(node, child => void mentionedIn(child, found));
  return found;
}

const isPublic = new Set(libraries.flatMap(exportsOf).map(target));
const printedIn = new Map();

function listing(entry) {
  const parts = [];
  const hidden = new Set();
  function add(heading, symbol) {
    const statements = statementsOf(symbol);
    parts.push([`// ${heading}`, ...statements.map(print)].join('\n'));
    for (const other of statements.flatMap(node => mentionedIn(node))) {
      if (!isPublic.has(other) && statementsOf(other).length > 0) hidden.add(other);
    }
  }
  for (const exported of exportsOf(entry)) {
    const symbol = target(exported);
    const isValue = symbol.flags & ts.SymbolFlags.Value && !isTypeOnly(exported);
    const heading = `export ${isValue ? '' : 'type '}${exported.name}`;
    if (printedIn.has(symbol)) parts.push(`// ${heading}: ${printedIn.get(symbol)}`);
    else add(heading, symbol);
    if (!printedIn.has(symbol)) printedIn.set(symbol, `${exported.name} of ${entry.specifier}`);
  }
  for (const symbol of hidden) add('Not exported, but a part of the types above', symbol);
  return `${parts.join('\n\n')}\n`;
}

const isTypeOnly = symbol => symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);

const built = new Map(libraries.map(entry => [`${entry.file}.txt`, listing(entry)]));

if (process.argv.includes('--update')) {
  rmSync(listings, { recursive: true, force: true });
  mkdirSync(listings);
  for (const [name, text] of built) writeFileSync(join(listings, name), text);
}

for (const name of new Set([...built.keys(), ...readdirSync(listings)])) {
  const file = join(listings, name);
  const [listed, now] = [existsSync(file) ? readFileSync(file, 'utf8') : '', built.get(name) ?? ''];
  if (listed === now) continue;
  console.log(createTwoFilesPatch(`tools/api/${name}`, 'the build', listed, now));
  process.exitCode = 1;
}

console.log(
  process.exitCode
    ? 'The public API has changed. If that is meant, run npm run update-api and commit tools/api/.'
    : `The public API of ${built.size} entries is as listed.`,
);
