import { parse } from '@gunner/loader';
import { isObject, type Values } from '../config/section';

function* nodesIn(tree: unknown): Generator<Values> {
  if (typeof tree !== 'object' || tree === null) return;
  if (isObject(tree)) yield tree;
  for (const child of Object.values(tree)) yield* nodesIn(child);
}

/** Every node of a module's syntax tree. There are none if it does not parse: the compiler says why. */
export function syntaxNodes(source: string, path: string): Values[] {
  try {
    return [...nodesIn(parse(source, /\.[cm]?[jt]sx?$/.test(path) ? path : `${path}.ts`))];
  } catch {
    return [];
  }
}

/** The value of an expression that is made of literals alone. */
export function literalValue(node: unknown): unknown {
  const { type, value, elements, properties, quasis, expressions } = Object(node);
  if (type === 'Literal') return value;
  if (type === 'TemplateLiteral' && expressions.length === 0) return quasis[0].value.cooked;
  if (type === 'ArrayExpression') return elements.map(literalValue);
  if (type !== 'ObjectExpression') return undefined;
  return Object.fromEntries(
    properties.map(({ key, value }: Values) => [
      Object(key).name ?? literalValue(key),
      literalValue(value),
    ]),
  );
}
