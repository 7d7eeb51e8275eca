import type { Node, Program } from 'oxc-parser';
import { eachChild, nameIn } from '../syntax/parse';
import { type Survey, statementStarts } from '../syntax/survey';
import type { Edits } from './edits';

/** A chain such as `process.env.MODE` as text, with the node that it starts at. */
function chainOf(node: Node): { text: string; root: Node } | undefined {
  if (node.type === 'Identifier') return { text: node.name, root: node };
  if (node.type === 'MetaProperty')
    return { text: `${node.meta.name}.${node.property.name}`, root: node };
  if (node.type !== 'MemberExpression' || (node.computed && node.property.type !== 'Literal'))
    return undefined;
  const object = chainOf(node.object);
  return object && { text: `${object.text}.${nameIn(node.property)}`, root: object.root };
}

function isAssigned(node: Node, parent: Node): boolean {
  if (parent.type === 'AssignmentExpression') return parent.left === node;
  return (
    parent.type === 'UpdateExpression' ||
    (parent.type === 'UnaryExpression' && parent.operator === 'delete')
  );
}

/**
 * Puts expressions in the place of global names. oxc can do that, but then also removes code that it
 * takes for dead, which coverage would miss. Gives the names and `import.meta` nodes that are gone.
 */
export function replaceDefined(
  program: Program,
  survey: Survey,
  define: Readonly<Record<string, string>>,
  edits: Edits,
): Set<Node> {
  const globals = survey.references.filter(({ name }) => !survey.declared.has(name));
  const roots = new Set([...globals.map(({ node }) => node), ...survey.importMetas]);
  const starts = statementStarts(survey);
  const replaced = new Set<Node>();
  function visit(node: Node, parent: Node): void {
    const chain = chainOf(node);
    const isDefined = chain && roots.has(chain.root) && Object.hasOwn(define, chain.text);
    if (!isDefined || isAssigned(node, parent)) {
      eachChild(node, child => visit(child, node));
      return;
    }
    const value = `(${define[chain.text]?.replace(/[\r\n]/g, ' ')})`;
    const key = parent.type === 'Property' && parent.shorthand ? `${chain.text}: ` : '';
    edits.replace(node.start, node.end, `${starts.has(node.start) ? ';' : ''}${key}${value}`);
    replaced.add(chain.root);
  }
  visit(program, program);
  return replaced;
}
