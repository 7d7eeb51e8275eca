import { entryModule, exportsOf, reachedDeclarations, specifierOf } from './declarations.mjs';

const lines = (...parts) => `${parts.flat().join('\n')}\n`;

/** Goes after a class's declaration, and makes its entry's exports its static members. */
function classMembers(className, index, names) {
  return lines(
    `import { ${names.map(name => `${name} as $${name}`).join(', ')} } from '${index}';`,
    `export declare namespace ${className} {`,
    `  export { ${names.map(name => `$${name} as ${name}`).join(', ')} };`,
    '}',
  );
}

/**
 * A constant merges only with a namespace that holds no values, which TypeScript decides by
 * syntax, taking any alias for a value. So it is shown empty interfaces, while the names resolve
 * to the aliases in the other half of `scope`. Unlike `type A = api.A`, an alias keeps type
 * parameters and lets users merge into an interface.
 */
function callableConstant(index, members, types) {
  const aliases = types.map(name => `export import ${name} = api.${name};`);
  return lines(
    `import api = require('./types/${index}.js');`,
    `import members = require('./types/${members}.js');`,
    types.map(name => `interface ${name} {}`),
    '// @ts-ignore An alias of a type-only export is reported, but works.',
    `declare namespace scope { ${aliases.join(' ')} }`,
    'declare namespace scope {',
    '  const entry: typeof api.default & typeof members;',
    '  namespace entry {',
    `    export { ${types.join(', ')} };`,
    '  }',
    '}',
    'export = scope.entry;',
  );
}

/** The .d.cts of an entry whose module is its default export. It may add to `shared`. */
function callableTypes(entry, declarations, shared) {
  const index = entryModule(entry);
  const exported = exportsOf(declarations, index);
  const declaredAs = kinds =>
    [...exported]
      .filter(([, { module, local }]) => {
        const start = `^(?:export )?(?:declare )?(?:abstract )?(?:${kinds}) ${local}\\b`;
        return new RegExp(start, 'm').test(declarations.get(module));
      })
      .map(([name]) => name);

  if (declaredAs('class').includes('default')) {
    const { module, local } = exported.get('default');
    const text = shared.get(module);
    const isStatic = name => new RegExp(`^ +static (?:readonly )?${name}\\b`, 'm').test(text);
    const names = [...exported.keys()].filter(name => !isStatic(name));
    shared.set(module, text + classMembers(local, specifierOf(module, index), names));
    return lines(`import { ${local} } from './types/${module}.js';`, `export = ${local};`);
  }

  const types = declaredAs('class|interface|type');
  if (entry.specifier !== '@gunner/tape') return callableConstant(index, index, types);
  // tape's users write `test.Test` after a default import, which a `default` member would hide.
  shared.set('tape/named', lines("export * from './index.js';"));
  return callableConstant(index, 'tape/named', types);
}

/** Lists the names, since are-the-types-wrong does not follow an `export *` beside a default export. */
function withDefault(index, names) {
  return [
    `export { ${names.filter(name => name !== 'default').join(', ')} } from ${index};`,
    // To an ES module, the default export of a CommonJS one is the whole of it: hence `require`.
    `import api = require(${index});`,
    'export default api.default;',
  ];
}

/** The types of a target, as pairs of a path in dist/ and its text. Both formats share types/. */
export function typesOf(target, declarations) {
  const shared = reachedDeclarations(declarations, target);

  const entries = target.libraries.flatMap(entry => {
    const module = entryModule(entry);
    const index = `'./types/${module}.js'`;
    const named = `export * from ${index};`;
    if (entry.callable) {
      const whole = `import entry = require('./${entry.file}.cjs');`;
      return [
        [`${entry.file}.d.mts`, lines(named, whole, 'export default entry;')],
        [`${entry.file}.d.cts`, callableTypes(entry, declarations, shared)],
      ];
    }
    const names = [...exportsOf(declarations, module).keys()];
    const text = lines(named, names.includes('default') ? withDefault(index, names) : []);
    return [
      [`${entry.file}.d.mts`, text],
      [`${entry.file}.d.cts`, text],
    ];
  });
  return [...[...shared].map(([module, text]) => [`types/${module}.d.ts`, text]), ...entries];
}
