import type {
  ExportAllDeclaration,
  ExportNamedDeclaration,
  ImportDeclaration,
  Node,
} from 'oxc-parser';
import { nameIn } from '../syntax/parse';
import { type Survey, statementStarts } from '../syntax/survey';
import type { Edits } from './edits';

/** A module that another imports statically. */
export interface Request {
  readonly specifier: string;
  /** The exports that it must have. */
  readonly names: string[];
  /** Whether all its exports are exported again. */
  isStar: boolean;
}

/** The three ways to look at an imported module. They differ for CommonJS. */
export type View = 'named' | 'defaultHolder' | 'namespace';

/** A name that an import declares. */
export interface Binding {
  readonly specifier: string;
  readonly imported: string;
  /** What to write in its place. */
  readonly expression: string;
}

/** The static imports of one module, and the variables through which its code reaches them. */
export class Imports {
  readonly requests: Request[] = [];
  readonly bindings = new Map<string, Binding>();
  /** For each request, its variables and the view that each holds. */
  readonly #variables: Map<string, View>[] = [];

  /** Gives the index of the request that a statement makes. */
  request({ source }: ImportDeclaration | ExportAllDeclaration | ExportNamedDeclaration): number {
    const specifier = source?.value ?? '';
    const index = this.requests.findIndex(request => request.specifier === specifier);
    if (index >= 0) return index;
    this.#variables.push(new Map());
    return this.requests.push({ specifier, names: [], isStar: false }) - 1;
  }

  /** Gives an expression for an export of a request. `*` is its namespace. */
  access(index: number, imported: string): string {
    const view =
      imported === '*' ? 'namespace' : imported === 'default' ? 'defaultHolder' : 'named';
    // It shows in messages such as "… is not a function".
    const name =
      /(\w+)\W*$/.exec(this.requests[index]?.specifier.replace(/\.[cm]?[jt]sx?$/, '') ?? '')?.[1] ??
      '';
    const variable = `__${name}_${index}${view === 'named' ? '' : view === 'namespace' ? '_all' : '_default'}`;
    this.#variables[index]?.set(variable, view);
    if (imported === '*') return variable;
    this.requests[index]?.names.push(imported);
    return /^[a-z_$][\w$]*$/i.test(imported)
      ? `${variable}.${imported}`
      : `${variable}[${JSON.stringify(imported)}]`;
  }

  declare(node: ImportDeclaration): number {
    const index = this.request(node);
    for (const specifier of node.specifiers) {
      if (specifier.type === 'ImportNamespaceSpecifier') {
        // A namespace is live by itself, so it keeps its name.
        this.#variables[index]?.set(specifier.local.name, 'namespace');
        continue;
      }
      const imported =
        specifier.type === 'ImportSpecifier' ? nameIn(specifier.imported) : 'default';
      const expression = this.access(index, imported);
      this.bindings.set(specifier.local.name, {
        specifier: node.source.value,
        imported,
        expression,
      });
    }
    return index;
  }

  get variables(): string[] {
    return this.#variables.flatMap(variables => [...variables.keys()]);
  }

  /** The text of an array with a function for each request, which fills its variables. */
  get binders(): string {
    const binders = this.#variables.map(variables => {
      const assignments = Array.from(
        variables,
        ([variable, view]) => `${variable}=__views.${view};`,
      );
      return `__views=>{${assignments.join('')}}`;
    });
    return `[${binders}]`;
  }

  /** Has each use of an imported name read it from its module, which keeps it live. */
  rewriteUses(survey: Survey, edits: Edits): void {
    const starts = statementStarts(survey);
    for (const { name, node, parent } of survey.references) {
      const expression = this.bindings.get(name)?.expression;
      if (!expression) continue;
      if (isCalled(node, parent)) {
        // V8 places such a call at its parenthesis, which must therefore map to the name.
        const parenthesis = edits.input[node.end] === '(' ? '(' : '';
        const guard = starts.has(node.start) ? ';' : '';
        edits.replace(
          node.start,
          node.end + parenthesis.length,
          `${guard}(0, ${expression})${parenthesis}`,
        );
      } else {
        const isShorthand = parent.type === 'Property' && parent.shorthand;
        edits.replace(node.start, node.end, isShorthand ? `${name}: ${expression}` : expression);
      }
    }
  }
}

function isCalled(node: Node, parent: Node): boolean {
  if (parent.type === 'TaggedTemplateExpression') return parent.tag === node;
  return parent.type === 'CallExpression' && parent.callee === node;
}
