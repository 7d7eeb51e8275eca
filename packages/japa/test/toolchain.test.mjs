import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { installed, onBoth, onOurs, suite } from './project.mjs';
import { sameAsJapa } from './same-as-japa.mjs';

const tsconfig = compilerOptions =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      target: 'es2020',
      types: [],
      ...compilerOptions,
    },
  });

sameAsJapa(
  'a japaFile that registers ts-node runs TypeScript tests',
  {
    'tsconfig.json': tsconfig({ module: 'commonjs', esModuleInterop: true }),
    'main.js': `require('ts-node').register({ transpileOnly: true });${suite('', `files: 'test/*.ts'`)}`,
    'test/a.ts': `import test from 'japa';
      enum Size { One = 1 }
      test('passes', assert => assert.equal(Size.One as number, 1));
      test('fails', assert => assert.equal(Size.One as number, 2));`,
  },
  { packages: ['ts-node', 'typescript'], verdicts: ['passes: passed', 'fails: failed'] },
);

const covered = {
  'package.json': '{}',
  'sign.js': `exports.sign = n => {\n  if (n < 0) {\n    return -1;\n  }\n  return 1;\n};\n`,
  'test/sign.js': `const { sign } = require('../sign');
    require('japa')('sign', assert => assert.equal(sign(2), 1));`,
  'main.js': suite('', `files: 'test/*.js'`),
};

for (const tool of ['nyc', 'c8']) {
  test(`${tool} measures the same coverage`, async () => {
    const bin = join(installed(tool), 'bin', `${tool}.js`);
    const args = [bin, '--include=sign.js', process.execPath, 'main.js'];
    const { japa, gunner } = await onBoth(covered, { args });
    const row = ({ stdout }) => /^ *sign\.js .*/m.exec(stdout)?.[0];
    assert.match(row(japa), /\| 3(-4)? *$/);
    assert.equal(row(gunner), row(japa));
    assert.equal(gunner.code, 0);
  });
}

const typed = `
import test from 'japa';
import { Assert } from 'japa/build/src/Assert';

declare module 'japa/build/src/Assert' {
  interface Assert { isEven(value: number): void }
}
Assert.use((chai, utils) => utils.flag(chai, 'x'));
Assert.use(chai => { chai.assert.isOdd = (value: number) => chai.assert.isTrue(value % 2 === 1); });
Assert.use((chai: { ofAnotherVersion: true }, utils: { own(): void }) => utils.own());
abstract class Shape {}
const isShape = (assert: Assert, value: unknown): void => assert.instanceOf(value, Shape);

test.configure({ files: ['test/*.ts'], filter: file => file.endsWith('.ts'), before: [async () => {}] });
test.group('g', group => {
  group.timeout(10).beforeEach(done => done());
  test('a', async (assert, done) => {
    const found: string | undefined = undefined as string | undefined;
    assert.plan(1);
    assert.isTrue(found === 'a');
    assert.exists(found);
    assert.notInstanceOf(found, Shape);
    assert.deepInclude({ a: 1 }, { b: 2 });
    assert.throw((() => {}) as Function, Shape, /x/);
    assert.isEven(2);
    isShape(assert, found);
    // @ts-expect-error
    assert.equal(1, 'one');
    // @ts-expect-error
    assert.nonsense();
    done();
  }).timeout(0).retry(1);
});
test.failing.only('b', (assert: Assert, done: Function) => done());
// @ts-expect-error
test('c', () => {}).timeout('5');
`;

for (const [format, files] of Object.entries({
  CommonJS: { 'tsconfig.json': tsconfig({ module: 'commonjs', esModuleInterop: true }) },
  'an ES module': {
    'tsconfig.json': tsconfig({ module: 'nodenext' }),
    'package.json': '{ "type": "module" }',
  },
})) {
  test(`a suite type-checks against the alias, as ${format}`, async () => {
    const args = [join(installed('typescript'), 'bin', 'tsc'), '--noEmit'];
    const { output, code } = await onOurs({ ...files, 'suite.ts': typed }, { args });
    assert.equal(output, '');
    assert.equal(code, 0);
  });
}
