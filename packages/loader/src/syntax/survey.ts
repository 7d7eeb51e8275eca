import type { ExpressionStatement, ImportExpression, Node, Program } from 'oxc-parser';
import { eachChild } from './parse';

/** A use of a name that no function or block declares. */
export interface Reference {
  readonly name: string;
  readonly node: Node;
  readonly parent: Node;
}

/** What one walk over a program finds. */
export interface Survey {
  /** The names declared at the top level, imports included. */
  readonly declared: ReadonlySet<string>;
  readonly references: Reference[];
  readonly dynamicImports: ImportExpression[];
  readonly importMetas: Node[];
  /** Each expression statement, with the node that holds it. */
  readonly statements: Map<ExpressionStatement, Node>;
  /** Each `await` that no function encloses. */
  readonly awaits: Node[];
  hasJsx: boolean;
}

interface Scope {
  readonly parent?: Scope;
  readonly isFunction: boolean;
  names?: Set<string>;
}

/** The names that a pattern declares. */
export function namesIn(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesIn);
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'Property':
      return namesIn(pattern.value);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'TSParameterProperty':
      return namesIn(pattern.parameter);
    default:
      return [];
  }
}

function declare(scope: Scope, pattern: Node | null): void {
  scope.names ??= new Set();
  for (const name of namesIn(pattern)) scope.names.add(name);
}

function functionScope(scope: Scope): Scope {
  return scope.isFunction || !scope.parent ? scope : functionScope(scope.parent);
}

function isDeclaredInside(name: string, scope: Scope): boolean {
  for (let at = scope; at.parent; at = at.parent) if (at.names?.has(name)) return true;
  return false;
}

/** Finds what the loader needs to know of a program. Names are looked up last, since declarations are hoisted. */
export function survey(program: Program): Survey {
  const declared = new Set<string>();
  const top: Scope = { isFunction: false, names: declared };
  const uses: (Reference & { scope: Scope })[] = [];
  const found: Survey = {
    declared,
    references: [],
    dynamicImports: [],
    importMetas: [],
    statements: new Map(),
    awaits: [],
    hasJsx: false,
  };

  /** A declared name is no reference, but its pattern may hold defaults and computed keys. */
  function visitPattern(node: Node | null, scope: Scope): void {
    if (!node) return;
    if (node.type === 'AssignmentPattern') {
      visitPattern(node.left, scope);
      visit(node.right, node, scope);
    } else if (node.type === 'Property') {
      if (node.computed) visit(node.key, node, scope);
      visitPattern(node.value, scope);
    } else if (node.type !== 'Identifier') {
      eachChild(node, child => visitPattern(child, scope));
    }
  }

  function visitChildren(node: Node, scope: Scope, except?: Node | null): void {
    eachChild(node, child => child === except || visit(child, node, scope));
  }

  function visit(node: Node, parent: Node, scope: Scope): void {
    switch (node.type) {
      case 'Identifier':
        uses.push({ name: node.name, node, parent, scope });
        break;
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression': {
        const inner: Scope = { parent: scope, isFunction: true };
        if (node.id) declare(node.type === 'FunctionDeclaration' ? scope : inner, node.id);
        for (const parameter of node.params) {
          declare(inner, parameter);
          visitPattern(parameter, inner);
        }
        if (node.body) visit(node.body, node, { parent: inner, isFunction: true });
        break;
      }
      case 'ClassDeclaration':
      case 'ClassExpression': {
        const inner: Scope = { parent: scope, isFunction: false };
        declare(node.type === 'ClassDeclaration' ? scope : inner, node.id);
        visitChildren(node, inner, node.id);
        break;
      }
      case 'VariableDeclaration':
        if (node.declare) break;
        if (node.kind === 'await using' && functionScope(scope) === top) found.awaits.push(node);
        for (const declarator of node.declarations) {
          declare(node.kind === 'var' ? functionScope(scope) : scope, declarator.id);
          visitPattern(declarator.id, scope);
          if (declarator.init) visit(declarator.init, declarator, scope);
        }
        break;
      case 'CatchClause': {
        const inner: Scope = { parent: scope, isFunction: false };
        declare(inner, node.param);
        visitPattern(node.param, inner);
        visit(node.body, node, inner);
        break;
      }
      case 'SwitchStatement':
        visit(node.discriminant, node, scope);
        visitChildren(node, { parent: scope, isFunction: false }, node.discriminant);
        break;
      case 'ForOfStatement':
      case 'ForInStatement':
      case 'ForStatement':
      case 'BlockStatement':
        if ('await' in node && node.await && functionScope(scope) === top) found.awaits.push(node);
        visitChildren(node, { parent: scope, isFunction: false });
        break;
      case 'StaticBlock':
      case 'TSModuleBlock':
        visitChildren(node, { parent: scope, isFunction: true });
        break;
      case 'MemberExpression':
        visitChildren(node, scope, node.computed ? null : node.property);
        break;
      case 'Property':
      case 'PropertyDefinition':
      case 'AccessorProperty':
      case 'MethodDefinition':
        if (node.computed) visit(node.key, node, scope);
        if (node.value) visit(node.value, node, scope);
        break;
      case 'LabeledStatement':
        visit(node.body, node, scope);
        break;
      case 'ImportDeclaration':
        for (const { local } of node.specifiers) declare(scope, local);
        break;
      case 'ExportNamedDeclaration':
        if (node.declaration) visit(node.declaration, node, scope);
        break;
      case 'TSEnumDeclaration':
      case 'TSImportEqualsDeclaration':
        declare(scope, node.id);
        break;
      case 'TSModuleDeclaration':
        if (node.declare) break;
        declare(scope, node.id);
        visitChildren(node, scope, node.id);
        break;
      case 'MetaProperty':
        if (node.meta.name === 'import') found.importMetas.push(node);
        break;
      case 'BreakStatement':
      case 'ContinueStatement':
      case 'ExportAllDeclaration':
      case 'TSInterfaceDeclaration':
      case 'TSTypeAliasDeclaration':
      case 'TSDeclareFunction':
      case 'TSEmptyBodyFunctionExpression':
        break;
      default:
        if (node.type === 'ExpressionStatement') found.statements.set(node, parent);
        else if (node.type === 'ImportExpression') found.dynamicImports.push(node);
        else if (node.type === 'JSXElement' || node.type === 'JSXFragment') found.hasJsx = true;
        else if (node.type === 'AwaitExpression' && functionScope(scope) === top)
          found.awaits.push(node);
        visitChildren(node, scope);
    }
  }

  visitChildren(program, top);
  for (const use of uses) if (!isDeclaredInside(use.name, use.scope)) found.references.push(use);
  return found;
}

/** The names that a program uses and does not declare. */
export function globalsOf({ references, declared }: Survey): string[] {
  return [...new Set(references.map(({ name }) => name))].filter(name => !declared.has(name));
}

const STATEMENT_LISTS = new Set(['Program', 'BlockStatement', 'SwitchCase', 'StaticBlock']);

/** The offsets at which new text that opens with a parenthesis needs a semicolon before it. */
export function statementStarts({ statements }: Survey): Set<number> {
  const starts = new Set<number>();
  for (const [statement, holder] of statements)
    if (STATEMENT_LISTS.has(holder.type)) starts.add(statement.start);
  return starts;
}
