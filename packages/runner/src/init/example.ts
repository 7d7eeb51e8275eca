/** How a project's tests are written. */
export interface Dialect {
  readonly isTypeScript: boolean;
  readonly isModule: boolean;
  /** The package that `Gunner` is imported from. */
  readonly from: string;
}

/** The name and the text of a first test. */
export function exampleTest({ isTypeScript, isModule, from }: Dialect): {
  name: string;
  text: string;
} {
  const imports = isModule
    ? `import { Gunner, expect } from '${from}';`
    : `const { Gunner, expect } = require('${from}');`;
  const signature = isTypeScript ? '(a: number, b: number): number' : '(a, b)';
  const text = `${imports}

// Import your own code in place of this.
const add = ${signature} => a + b;

const gunner = new Gunner('add');

gunner.test('adds two numbers', () => expect(add(1, 2)).equal(3));
`;
  return { name: `example.test.${isTypeScript ? 'ts' : 'js'}`, text };
}
