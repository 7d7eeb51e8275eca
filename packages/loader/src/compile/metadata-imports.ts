import type { Node } from 'oxc-parser';
import { eachChild, nameIn, parseAs } from '../syntax/parse';
import { survey } from '../syntax/survey';
import { Edits, type Shift } from './edits';

function metadataCalls(node: Node, found: Node[] = []): Node[] {
  if (
    node.type === 'CallExpression' &&
    node.callee.type === 'MemberExpression' &&
    nameIn(node.callee.property) === 'decorateMetadata'
  )
    found.push(node);
  else eachChild(node, child => metadataCalls(child, found));
  return found;
}

/**
 * `emitDecoratorMetadata` keeps the import of each parameter's type, which may be an interface, and
 * Node refuses to import a name that does not exist. So such names are read from the namespace.
 */
export function loosenMetadataImports(
  code: string,
  file: string,
): { code: string; shifts: Shift[] } {
  const program = parseAs(code, file, 'js', ['module']);
  const { references } = survey(program);
  const calls = metadataCalls(program);
  const isInMetadata = ({ start }: Node): boolean =>
    calls.some(call => call.start <= start && start < call.end);
  const exported = program.body.flatMap(node =>
    node.type === 'ExportNamedDeclaration' ? node.specifiers.map(({ local }) => nameIn(local)) : [],
  );
  const edits = new Edits(code);
  for (const node of program.body) {
    if (node.type !== 'ImportDeclaration') continue;
    const namespace = `__types${node.start}`;
    let isNeeded = false;
    for (const specifier of node.specifiers) {
      const uses = references
        .filter(({ name }) => name === specifier.local.name)
        .map(use => use.node);
      if (
        specifier.type !== 'ImportSpecifier' ||
        uses.length === 0 ||
        !uses.every(isInMetadata) ||
        exported.includes(specifier.local.name)
      )
        continue;
      isNeeded = true;
      edits.replace(specifier.start, specifier.end + (code[specifier.end] === ',' ? 1 : 0), '');
      for (const use of uses)
        edits.replace(
          use.start,
          use.end,
          `${namespace}[${JSON.stringify(nameIn(specifier.imported))}]`,
        );
    }
    if (isNeeded)
      edits.insert(node.end, `import * as ${namespace} from ${JSON.stringify(node.source.value)};`);
  }
  return edits.apply('');
}
