import type { ExportDefaultDeclaration, Node, Program } from 'oxc-parser';
import { nameIn } from '../syntax/parse';
import { namesIn, type Survey } from '../syntax/survey';
import type { Edits } from './edits';
import type { Imports } from './imports';

const DEFAULT = '__default';

/** What a module exports. */
export interface Exports {
  /** For each name, the expression that reads it. */
  readonly expressions: Map<string, string>;
  /** Code to run before any other of the module. */
  setUp: string;
}

function declaredBy(declaration: Node): string[] {
  if (declaration.type === 'VariableDeclaration')
    return declaration.declarations.flatMap(({ id }) => namesIn(id));
  return 'id' in declaration ? namesIn(declaration.id) : [];
}

function isAnonymous(node: Node): boolean {
  if (node.type === 'ParenthesizedExpression') return isAnonymous(node.expression);
  return /^(?:Class|Function|ArrowFunction)/.test(node.type) && declaredBy(node).length === 0;
}

function rewriteDefault(node: ExportDefaultDeclaration, edits: Edits, exports: Exports): void {
  const { declaration } = node;
  const [name] = declaration.type.endsWith('Declaration') ? declaredBy(declaration) : [];
  exports.expressions.set('default', name ?? DEFAULT);
  if (name) {
    edits.replace(node.start, declaration.start, '');
  } else if (declaration.type === 'FunctionDeclaration') {
    // It stays a declaration, so that a cycle can call it early.
    const keywords = `${declaration.async ? 'async ' : ''}function${declaration.generator ? '*' : ''}`;
    edits.replace(
      node.start,
      edits.input.indexOf('(', declaration.start),
      `${keywords} ${DEFAULT}`,
    );
    exports.setUp += `__gunner.nameDefault(${DEFAULT});`;
  } else {
    const [before, after] = isAnonymous(declaration) ? ['{default:', '}.default'] : ['', ''];
    edits.replace(node.start, declaration.start, `const ${DEFAULT}=${before}`);
    edits.replace(declaration.end, node.end, `${after};`);
  }
}

/** Whether a statement is `import` or `export`. The `export {}` that compilers add does not count. */
export function isModuleSyntax(node: Node): boolean {
  if (node.type !== 'ExportNamedDeclaration') return /^(?:Import|Export)/.test(node.type);
  return node.declaration !== null || node.source !== null || node.specifiers.length > 0;
}

/**
 * Has a module use its exported variables by way of its exports, as TypeScript's CommonJS does, so
 * that a spy on `export const` is seen inside it too. Call it before the syntax is rewritten.
 */
export function bindExportedVariables(program: Program, survey: Survey, imports: Imports): void {
  // In `({ name = 1 } = value)` only a plain name can stand.
  const withDefaults = survey.references.filter(
    ({ node, parent }) => parent.type === 'AssignmentPattern' && parent.left === node,
  );
  for (const node of program.body) {
    if (node.type !== 'ExportNamedDeclaration' || node.declaration?.type !== 'VariableDeclaration')
      continue;
    for (const name of declaredBy(node.declaration)) {
      if (withDefaults.some(use => use.name === name)) continue;
      const expression = `__gunner.exports.${name}`;
      imports.bindings.set(name, { specifier: '', imported: name, expression });
    }
  }
}

/** Takes `import` and `export` out of a module. `inPlace` gives the text for a statement that imports. */
export function rewriteModuleSyntax(
  program: Program,
  imports: Imports,
  edits: Edits,
  inPlace: (request: number) => string,
): Exports {
  const exports: Exports = { expressions: new Map(), setUp: '' };
  const locals = new Map<string, string>();
  const remove = (node: Node, request?: number): void =>
    edits.replace(node.start, node.end, request === undefined ? ';' : `;${inPlace(request)}`);

  for (const node of program.body) {
    if (node.type === 'ImportDeclaration') {
      remove(node, imports.declare(node));
    } else if (node.type === 'ExportDefaultDeclaration') {
      rewriteDefault(node, edits, exports);
    } else if (node.type === 'ExportAllDeclaration') {
      const index = imports.request(node);
      const request = imports.requests[index];
      if (node.exported) exports.expressions.set(nameIn(node.exported), imports.access(index, '*'));
      else if (request) request.isStar = true;
      remove(node, index);
    } else if (node.type === 'ExportNamedDeclaration' && node.declaration) {
      for (const name of declaredBy(node.declaration)) exports.expressions.set(name, name);
      edits.replace(node.start, node.declaration.start, '');
    } else if (node.type === 'ExportNamedDeclaration') {
      const index = node.source ? imports.request(node) : undefined;
      for (const { local, exported } of node.specifiers) {
        if (index === undefined) locals.set(nameIn(exported), nameIn(local));
        exports.expressions.set(
          nameIn(exported),
          index === undefined ? '' : imports.access(index, nameIn(local)),
        );
      }
      remove(node, index);
    }
  }
  // An import may come after the list that exports it.
  for (const [exported, local] of locals)
    exports.expressions.set(exported, imports.bindings.get(local)?.expression ?? local);
  return exports;
}
