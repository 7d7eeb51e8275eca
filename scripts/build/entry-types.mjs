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
function callableConstant(index, names) {
  return lines(
    `import api = require('${index}');`,
    names.map(name => `interface ${name} {}`),
    '// @ts-ignore An alias of a type-only export is reported, but works.',
    `declare namespace scope { ${names.map(name => `export import ${name} = api.${name};`).join(' ')} }`,
    'declare namespace scope {',
    '  const entry: typeof api.default & typeof api;',
    '  namespace entry {',
    `    export { ${names.join(', ')} };`,
    '  }',
    '}',
    'export = scope.entry;',
  );
}

/** The types of a target, as pairs of a path in dist/ and its text. Both formats share types/. */
export function typesOf(target, declarations) {
  const shared = reachedDeclarations(declarations, target);

  function callableTypes(module, exported) {
    const { module: home, local } = exported.get('default');
    const names = [...exported.keys()];
    if (!new RegExp(`^export declare class ${local}\\b`, 'm').test(shared.get(home))) {
      const named = names.filter(name => name !== 'default');
      return callableConstant(`./types/${module}.js`, named);
    }
    shared.set(home, shared.get(home) + classMembers(local, specifierOf(home, module), names));
    return lines(`import { ${local} } from './types/${home}.js';`, `export = ${local};`);
  }

  const entries = target.libraries.flatMap(entry => {
    const module = entryModule(entry);
    const index = `'./types/${module}.js'`;
    const exported = exportsOf(declarations, module);
    const named = `export * from ${index};`;
    if (entry.callable) {
      const whole = `import entry = require('./${entry.file}.cjs');`;
      return [
        [`${entry.file}.d.mts`, lines(named, whole, 'export default entry;')],
        [`${entry.file}.d.cts`, callableTypes(module, exported)],
      ];
    }
    // To an ES module, the default export of a CommonJS one is the whole of it: hence `require`.
    const withDefault = [`import api = require(${index});`, 'export default api.default;'];
    const text = lines(named, exported.has('default') ? withDefault : []);
    return [
      [`${entry.file}.d.mts`, text],
      [`${entry.file}.d.cts`, text],
    ];
  });
  return [...[...shared].map(([module, text]) => [`types/${module}.d.ts`, text]), ...entries];
}
