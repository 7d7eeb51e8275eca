import type { Node, ParserOptions, Program } from 'oxc-parser';
import { isTypeScript } from '../source/file-kind';
import { oxcParser } from '../source/libraries';
import { placed, positionAt } from '../source/places';

export function languageOf(file: string): 'ts' | 'tsx' | 'jsx' {
  if (!isTypeScript(file)) return 'jsx';
  return file.endsWith('x') ? 'tsx' : 'ts';
}

/** Parses a text as the first of `sourceTypes` that fits it. */
export function parseAs(
  source: string,
  file: string,
  lang: ParserOptions['lang'],
  sourceTypes: readonly ParserOptions['sourceType'][] = ['unambiguous', 'commonjs'],
): Program {
  let failure: SyntaxError | undefined;
  for (const sourceType of sourceTypes) {
    const result = oxcParser().parseSync(file, source, { lang, sourceType });
    const error = result.errors.find(({ severity }) => severity === 'Error');
    if (!error) return result.program;
    const place = positionAt(file, source, error.labels[0]?.start ?? 0);
    failure ??= placed(new SyntaxError(error.message), place);
  }
  throw failure;
}

export function parse(source: string, file: string): Program {
  return parseAs(source, file, languageOf(file));
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}

const TYPE_KEYS = new Set([
  'typeAnnotation',
  'typeParameters',
  'typeArguments',
  'superTypeArguments',
  'returnType',
  'implements',
]);

/** Calls `visit` with each child of a node, leaving out types. */
export function eachChild(node: Node, visit: (child: Node) => void): void {
  for (const key of oxcParser().visitorKeys[node.type] ?? []) {
    const value: unknown = Reflect.get(node, key);
    if (!value || TYPE_KEYS.has(key)) continue;
    if (!Array.isArray(value)) {
      if (isNode(value)) visit(value);
      continue;
    }
    for (const item of value) if (isNode(item)) visit(item);
  }
}

/** The first node, outermost first, that passes `test`. */
export function findNode(node: Node, test: (node: Node) => boolean): Node | undefined {
  if (test(node)) return node;
  let found: Node | undefined;
  eachChild(node, child => {
    found ??= findNode(child, test);
  });
  return found;
}

/** The text of a string literal, or of a template without expressions. */
export function literalText(node: Node | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** The name in an import or export list, which may be written as a string. */
export function nameIn(node: Node): string {
  return node.type === 'Identifier' ? node.name : (literalText(node) ?? '');
}
