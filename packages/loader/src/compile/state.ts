import type { Node, Program } from 'oxc-parser';
import { namesIn } from '../syntax/survey';

function isImportOrFunction(node: Node | null): boolean {
  if (node?.type === 'MemberExpression') return isImportOrFunction(node.object);
  if (node?.type !== 'CallExpression') return /Function/.test(node?.type ?? '');
  const { callee } = node;
  return (
    callee.type === 'Identifier' &&
    (callee.name === 'require' || /^_+(?:import|interop|toESM)/.test(callee.name))
  );
}

/** The top-level variables in which a module could keep state, such as a counter or a registry. */
export function stateVariablesOf(program: Program): string[] {
  return program.body.flatMap(statement => {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (node?.type !== 'VariableDeclaration') return [];
    return node.declarations.flatMap(({ id, init }) =>
      isImportOrFunction(init) ? [] : namesIn(id),
    );
  });
}
