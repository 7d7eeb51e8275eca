import type { Node, Program } from 'oxc-parser';
import type { Outline, OutlinedImport } from '../contract/modules';
import { cached } from '../source/disk-cache';
import { readSource } from '../source/read-source';
import { eachChild, literalText, nameIn, parse } from './parse';
import { globalsOf, survey } from './survey';

function staticImport(node: Node): OutlinedImport[] {
  const named = (specifier: string, names: string[]): OutlinedImport[] => [
    { specifier, names, kind: 'static' },
  ];
  if (node.type === 'ExportAllDeclaration' && node.exportKind !== 'type')
    return named(node.source.value, ['*']);
  if (node.type === 'ExportNamedDeclaration' && node.source && node.exportKind !== 'type') {
    const values = node.specifiers.filter(({ exportKind }) => exportKind !== 'type');
    return named(
      node.source.value,
      values.map(({ local }) => nameIn(local)),
    );
  }
  if (node.type === 'TSImportEqualsDeclaration' && node.importKind !== 'type') {
    const { moduleReference } = node;
    if (moduleReference.type === 'TSExternalModuleReference')
      return [{ specifier: moduleReference.expression.value, names: ['*'], kind: 'require' }];
  }
  if (node.type !== 'ImportDeclaration' || node.importKind === 'type') return [];
  const names = node.specifiers.flatMap(specifier => {
    if (specifier.type === 'ImportDefaultSpecifier') return 'default';
    if (specifier.type === 'ImportNamespaceSpecifier') return '*';
    return specifier.importKind === 'type' ? [] : nameIn(specifier.imported);
  });
  return names.length === 0 && node.specifiers.length > 0 ? [] : named(node.source.value, names);
}

/** The names that the surrounding code takes from a `require()` or `import()`. */
function namesTakenBy(user: Node): string[] {
  if (user.type === 'ExpressionStatement') return [];
  if (user.type === 'MemberExpression' && !user.computed) return [nameIn(user.property)];
  if (user.type !== 'VariableDeclarator' || user.id.type !== 'ObjectPattern') return ['*'];
  return user.id.properties.map(property =>
    property.type === 'Property' && !property.computed ? nameIn(property.key) : '*',
  );
}

function calledImports(program: Program): OutlinedImport[] {
  const imports: OutlinedImport[] = [];
  function visit(node: Node, user: Node): void {
    const isRequire =
      node.type === 'CallExpression' &&
      node.callee.type === 'Identifier' &&
      node.callee.name === 'require';
    const required = isRequire ? literalText(node.arguments[0]) : undefined;
    const imported = node.type === 'ImportExpression' ? literalText(node.source) : undefined;
    if (required) imports.push({ specifier: required, names: namesTakenBy(user), kind: 'require' });
    if (imported) {
      const names = user.type === 'MemberExpression' ? ['*'] : namesTakenBy(user);
      imports.push({ specifier: imported, names, kind: 'dynamic' });
    }
    const isTransparent = node.type === 'AwaitExpression' || node.type === 'TSAsExpression';
    eachChild(node, child => visit(child, isTransparent ? user : node));
  }
  visit(program, program);
  return imports;
}

function draw(source: string, file: string): Outline {
  const program = parse(source, file);
  return {
    imports: [...program.body.flatMap(staticImport), ...calledImports(program)],
    globals: globalsOf(survey(program)),
  };
}

export function outlineOf(file: string): Outline {
  try {
    const source = readSource(file);
    return cached(`outline ${file}`, source, () => draw(source, file));
  } catch (thrown) {
    // Loading the file will say what is wrong with it.
    if (thrown instanceof SyntaxError) return { imports: [], globals: [] };
    throw thrown;
  }
}
