function generator(seed) {
  let state = seed * 7919 + 1;
  return below => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 8) % below;
  };
}

/** Code that logs a value, or the kind of error that reading it gives. */
const probe = (label, read) =>
  `try { log('${label}', ${read}); } catch (error) { log('${label}', error.name); }`;

function esModule(self, targets, random, awaits) {
  const imports = [];
  const body = [];
  for (const { name, index, isModule } of targets) {
    const from = `'./${name}'`;
    const label = `${self} sees ${index}`;
    const forms = [
      [
        `import { count${index}, bump${index} } from ${from};`,
        probe(label, `[count${index}, bump${index}(), count${index}]`),
      ],
      [`import value${index} from ${from};`, probe(label, `typeof value${index}`)],
      [
        `import * as all${index} from ${from};`,
        probe(
          label,
          isModule ? `Object.getOwnPropertyNames(all${index}).sort()` : `all${index}.count${index}`,
        ),
      ],
      [`import ${from};`, ''],
      [`export { count${index} as passed${self}_${index} } from ${from};`, ''],
      [`export * as space${self}_${index} from ${from};`, ''],
      [isModule ? `export * from ${from};` : `import ${from};`, ''],
      ['', `later.push(async () => log('${label} later', (await import(${from})).count${index}));`],
    ];
    const [statement, use] = forms[random(forms.length)];
    imports.push(statement);
    body.push(use);
  }
  const defaults = ['function () {}', 'class {}', `${self} + 1`, '() => {}'];
  return [
    `log('start ${self}');`,
    ...imports,
    `export let count${self} = 0;`,
    `export function bump${self}() { return ++count${self}; }`,
    awaits ? `await new Promise(resolve => waiting.push(resolve));` : '',
    ...body,
    `export default ${defaults[random(defaults.length)]}`,
    random(25) === 0 ? `throw new RangeError('${self}');` : '',
    `log('end ${self}');`,
  ].join('\n');
}

function commonJs(self, targets) {
  const uses = targets.map(({ name, index, isModule }) =>
    isModule
      ? `later.push(async () => log('${self} sees ${index} later', (await import('./${name}')).count${index}));`
      : probe(`${self} sees ${index}`, `Object.keys(require('./${name}'))`),
  );
  return [
    `log('start ${self}');`,
    `exports.count${self} = 0;`,
    ...uses,
    `exports.bump${self} = () => ++exports.count${self};`,
    `log('end ${self}');`,
  ].join('\n');
}

/** The files of a graph of ES and CommonJS modules. With an odd seed it has top-level await, and otherwise cycles. */
export function randomGraph(seed) {
  const random = generator(seed);
  const modules = Array.from({ length: 3 + random(6) }, (_, index) => {
    const isModule = index === 0 || random(4) > 0;
    return { index, isModule, name: `${index}.${isModule ? 'mjs' : 'cjs'}` };
  });
  const hasAwaits = seed % 2 === 1;
  return Object.fromEntries(
    modules.map(({ index, isModule, name }) => {
      const targets = modules.filter(
        other => (hasAwaits ? other.index > index : other.index !== index) && random(5) < 2,
      );
      const awaits = hasAwaits && random(3) === 0;
      return [
        `${seed}/${name}`,
        isModule ? esModule(index, targets, random, awaits) : commonJs(index, targets),
      ];
    }),
  );
}
