import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { outcomes, project } from '../../runner/test/project.mjs';

const fixture = name =>
  readFileSync(new URL(`fixtures/snapshots/${name}`, import.meta.url), 'utf8');

const RECORDED = ['jest-27-28', 'jest-29', 'jest-30', 'vitest-1', 'vitest-2-3', 'vitest-4-5'];
const versions = RECORDED.flatMap(recorded => {
  const [name, ...majors] = recorded.split('-');
  return majors.map(major => ({ name, major, folder: name + major, snap: `${recorded}.snap` }));
});

/** The files of a package in `folder` that asks for this version of a runner. */
function packageFiles({ name, major, folder }, files) {
  const all = {
    'package.json': JSON.stringify({ devDependencies: { [name]: `^${major}.0.0` } }),
    ...(name === 'vitest' && {
      'vitest.config.mjs': 'export default { test: { globals: true } };',
    }),
    ...files,
  };
  return Object.fromEntries(Object.entries(all).map(([path, text]) => [`${folder}/${path}`, text]));
}

const SNAP = '__snapshots__/a.test.js.snap';
const [jest, vitest] = ['jest30', 'vitest5'].map(folder => versions.find(v => v.folder === folder));

test('what is written is byte for byte what each version of Jest and Vitest writes, and passes', async t => {
  const files = versions.map(each => packageFiles(each, { 'a.test.js': fixture('values.js') }));
  const { gunner, read } = project(t, Object.assign({}, ...files));
  const written = await gunner(['--jobs', '1']);
  assert.equal(written.code, 0, written.output);
  for (const { folder, snap } of versions) {
    assert.equal(read(`${folder}/${SNAP}`), fixture(snap), folder);
  }
  const again = await gunner(['--jobs', '1'], { CI: 'true' });
  assert.equal(again.code, 0, again.output);
  assert.doesNotMatch(again.output, /obsolete|wrote/);
});

test('-u rewrites inline snapshots, and removes only what no test, skipped or not, can use', async t => {
  const source = (one, two, three) => `
    test('inline', async () => {
      expect({ id: 1 }).toMatchInlineSnapshot({ id: expect.any(Number) }${one});
      await expect(Promise.resolve('a')).resolves.toMatchInlineSnapshot(${two});
      expect(() => { throw new Error('no'); })
        .toThrowErrorMatchingInlineSnapshot(${three});
    });
    test.skip('skipped', () => {});`;
  const entry = key => `\nexports[\`${key}\`] = \`1\`;\n`;
  const files = hinted => ({
    'a.test.js': source('', "'old'", ''),
    [SNAP]: entry('gone 1') + entry(hinted),
  });
  const { gunner, read } = project(t, {
    ...packageFiles(jest, files('skipped: hint 1')),
    ...packageFiles(vitest, files('skipped > hint 1')),
  });
  const { code, output } = await gunner(['-u', '--jobs', '1']);
  assert.equal(code, 0, output);
  const object = ', `\n        {\n          "id": Any<Number>,\n        }\n      `';
  assert.equal(read('jest30/a.test.js'), source(object, '`"a"`', '`"no"`'));
  assert.equal(read('vitest5/a.test.js'), source(object, '`"a"`', '`[Error: no]`'));
  assert.equal(read(`jest30/${SNAP}`).replace(/.*\n/, ''), entry('skipped: hint 1'));
  assert.equal(read(`vitest5/${SNAP}`).replace(/.*\n/, ''), entry('skipped > hint 1'));
});

test("a matcher that uses snapshotState has its snapshot written at the user's call", async t => {
  const source = argument => `
    expect.extend({ doubled(value, ...rest) { return require('shared').call(this, value * 2, ...rest); } });
    test('doubles', () => expect(2).doubled(${argument}));`;
  const { gunner, read } = project(
    t,
    packageFiles(jest, {
      'a.test.js': source(''),
      'node_modules/shared/index.js': `module.exports = function (received, inlineSnapshot) {
      const { currentTestName: testName, error, snapshotState } = this;
      return snapshotState.match({ testName, error, received, inlineSnapshot, isInline: true });
    };`,
    }),
  );
  const { code, output } = await gunner();
  assert.equal(code, 0, output);
  assert.equal(read('jest30/a.test.js'), source('`4`'));
});

test('what cannot match fails, and under CI nothing is written', async t => {
  const { report, exists } = project(t, {
    ...packageFiles(vitest, {
      'a.test.js': `
        test('missing', () => expect(1).toMatchSnapshot());
        test('missing file', () => expect('a').toMatchFileSnapshot('none.txt'));
        test('other file', () => expect('a\\nb').toMatchFileSnapshot('kept.txt'));
        test('same file', () => expect('a\\n').toMatchFileSnapshot('kept.txt'));
        test('properties', () => expect({ a: 1 }).toMatchInlineSnapshot({ a: 2 }, '{\\n  "a": 2,\\n}'));
        test('no throw', () => expect(() => {}).toThrowErrorMatchingInlineSnapshot('undefined'));`,
      'kept.txt': 'a\r\n',
      'b.test.js': `test('beside an obsolete one', () => {});`,
      '__snapshots__/b.test.js.snap': 'exports[`gone 1`] = `1`;',
    }),
  });
  const result = await report(['--jobs', '1'], { CI: 'true' });
  assert.deepEqual(outcomes(result), [
    'missing: fail',
    'missing file: fail',
    'other file: fail',
    'same file: pass',
    'properties: fail',
    'no throw: fail',
    'beside an obsolete one: pass',
  ]);
  assert.match(result.errors[0].message, /b\.test\.js has 1 obsolete snapshot/);
  assert.deepEqual([exists(`vitest5/${SNAP}`), exists('vitest5/none.txt')], [false, false]);
});
