import type { CallExpression, Node, Program } from 'oxc-parser';
import type { Hoist } from '../contract/options';
import { nameIn } from '../syntax/parse';
import { namesIn, type Survey } from '../syntax/survey';
import type { Edits } from './edits';
import type { Imports } from './imports';

/** What moving calls adds to a module. */
export interface Hoisted {
  /** Names whose declarations have become assignments. */
  readonly variables: string[];
  /** Statements to run before the imports. */
  calls: string;
  /** Functions to add at the end. */
  appendix: string;
}

/** Whether evaluating an expression can neither depend on other code nor affect it. */
function isPure(node: Node | null): boolean {
  switch (node?.type) {
    case 'Literal':
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return true;
    case 'TemplateLiteral':
      return node.expressions.every(isPure);
    case 'UnaryExpression':
      return isPure(node.argument);
    case 'BinaryExpression':
      return isPure(node.left) && isPure(node.right);
    case 'ArrayExpression':
      return node.elements.every(isPure);
    case 'ObjectExpression':
      return node.properties.every(isPure);
    case 'Property':
      return !node.computed && isPure(node.value);
    default:
      return false;
  }
}

const holds = (outer: Node, inner: Node): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

/** The offset after any `'use strict'`, which must stay first. */
function afterDirectives(body: readonly Node[]): number {
  return (
    body.find(node => !('directive' in node) || typeof node.directive !== 'string')?.start ?? 0
  );
}

/**
 * Runs calls such as `jest.mock()` early. A statement stays on its lines, wrapped in a function
 * declaration, which JavaScript itself hoists. Only the call of that function goes to the top.
 */
export class Hoisting {
  readonly #hoist: Hoist;
  readonly #survey: Survey;
  /** The uses of `jest` or `vi`. */
  readonly #objects: Set<Node>;

  constructor(hoist: Hoist, survey: Survey, imports: Imports) {
    const counts = (name: string): boolean => {
      const binding = imports.bindings.get(name);
      if (!binding) return hoist.objects.includes(name) && !survey.declared.has(name);
      return hoist.from.includes(binding.specifier) && hoist.objects.includes(binding.imported);
    };
    this.#hoist = hoist;
    this.#survey = survey;
    this.#objects = new Set(
      survey.references.filter(({ name }) => counts(name)).map(({ node }) => node),
    );
  }

  /** The call, if `node` calls one of `methods` on one of the objects, or on the result of such a call. */
  #callOf(node: Node | null, methods: readonly string[] = []): CallExpression | undefined {
    if (node?.type === 'AwaitExpression') return this.#callOf(node.argument, methods);
    if (node?.type !== 'CallExpression' || node.callee.type !== 'MemberExpression')
      return undefined;
    const { object, property, computed } = node.callee;
    if (computed || !methods.includes(nameIn(property))) return undefined;
    return this.#objects.has(object) || this.#callOf(object, methods) ? node : undefined;
  }

  /** Turns `mock(import('x'))` into `mock('x')`. Gives the expressions that are now no imports. */
  unwrapImports(edits: Edits): Set<Node> {
    const unwrapped = new Set<Node>();
    for (const { expression } of this.#survey.statements.keys()) {
      const [first] =
        this.#callOf(expression, [...this.#hoist.methods, ...(this.#hoist.unmoved ?? [])])
          ?.arguments ?? [];
      const inner = first?.type === 'AwaitExpression' ? first.argument : first;
      if (!first || inner?.type !== 'ImportExpression') continue;
      edits.replace(first.start, inner.source.start, '');
      edits.replace(inner.source.end, first.end, '');
      unwrapped.add(inner);
    }
    return unwrapped;
  }

  /** Must be the last to edit, since it may cut out text that others have changed. */
  move(program: Program, edits: Edits): Hoisted {
    const { methods, values = [], to } = this.#hoist;
    const hoisted: Hoisted = { variables: [], calls: '', appendix: '' };
    const calls = [...this.#survey.statements].filter(([{ expression }]) =>
      this.#callOf(expression, [...methods, ...values]),
    );
    const early: { start: number; call: string }[] = [];
    const wrap = (node: Node): { head: string; call: string } => {
      const name = `__hoisted${node.start}`;
      const awaits = this.#survey.awaits.some(inner => holds(node, inner));
      return {
        head: `${awaits ? 'async ' : ''}function ${name}(){`,
        call: `${awaits ? 'await ' : ''}${name}();`,
      };
    };
    /** Jest lets a factory use a constant of the file if that can move along. */
    const isUsedByCall = (name: string): boolean =>
      this.#survey.references.some(
        use => use.name === name && calls.some(([call]) => holds(call, use.node)),
      );

    for (const statement of program.body) {
      const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      const [declarator, second] = node?.type === 'VariableDeclaration' ? node.declarations : [];
      if (node?.type !== 'VariableDeclaration' || !declarator || second) continue;
      const names = namesIn(declarator.id);
      const isValue = this.#callOf(declarator.init, values) !== undefined;
      const isConstant = to === 'block' && node.kind === 'const' && isPure(declarator.init);
      if (!isValue && !(isConstant && names.some(isUsedByCall))) continue;
      const { head, call } = wrap(node);
      edits.replace(node.start, declarator.start, `${head}(`);
      edits.replace(declarator.end, node.end, ')}');
      hoisted.variables.push(...names);
      early.push({ start: isValue ? node.start : -1, call });
    }

    const inBlocks =
      to === 'block' ? calls.filter(([, holder]) => holder.type === 'BlockStatement') : [];
    for (const [node, holder] of inBlocks)
      if (holder.type === 'BlockStatement')
        edits.insert(afterDirectives(holder.body), `;${wrap(node).call}`);
    for (const [node, holder] of calls) {
      const { head, call } = wrap(node);
      if (holder === program || (to === 'block' && holder.type === 'BlockStatement')) {
        edits.insert(node.start, `;${head}`);
        edits.insert(node.end, '}');
        if (holder === program) early.push({ start: node.start, call });
      } else if (to === 'file' && !calls.some(([outer]) => outer !== node && holds(outer, node))) {
        hoisted.appendix += `\n${head}${edits.cut(node.start, node.end)}\n}`;
        early.push({ start: node.start, call });
      }
    }
    hoisted.calls = early
      .sort((a, b) => a.start - b.start)
      .map(({ call }) => call)
      .join('');
    return hoisted;
  }
}
