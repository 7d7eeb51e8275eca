import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { loadSource } from '../../../test/project/source.mjs';
import { runInline, scratch } from './scratch.mjs';

const { printSnapshot } = await loadSource('snapshot/src/gunner/print.ts');
const { keyName, isKeyOf } = await loadSource('snapshot/src/gunner/keys.ts');

const AWKWARD = [
  '`',
  '\\',
  '${',
  '$',
  '"',
  "'",
  '\n',
  '\r',
  '\r\n',
  '\t',
  ' ',
  '  ',
  '\0',
  '\u2028',
];
const MORE = ['\ud800', '\udc00', '😀', '\uFEFF', '\\r', 'a', ',', '*/', ')', '__proto__'];
const text = fc.string({ unit: fc.constantFrom(...AWKWARD, ...MORE), maxLength: 8 });
const value = fc.oneof(
  text,
  fc.array(text, { maxLength: 3 }),
  fc.dictionary(text, text, { maxKeys: 2 }),
  text.map(message => new Error(message)),
);
const settings = { seed: 18, numRuns: 60 };

test('any value under any key reads back from its file as it was written', async t => {
  const { open, snap } = scratch(t);
  const entries = fc.array(fc.tuple(text, value), { minLength: 1, maxLength: 10 });
  const compareAll = (store, all) =>
    all.map(([name, each]) => store.compare(store.nextKey(1, name), { text: printSnapshot(each) }));
  const property = fc.asyncProperty(entries, async all => {
    rmSync(snap, { force: true });
    const writer = open('new');
    compareAll(writer, all);
    await writer.save({ complete: true });
    assert.deepEqual(
      compareAll(open('none'), all).map(({ pass, expected }) => [pass, expected]),
      all.map(([, each]) => [true, printSnapshot(each)]),
    );
  });
  await fc.assert(property, settings);
});

test('any value reads back from the source, whatever its line ends and indentation', async t => {
  const { open, testFile, read, write } = scratch(t);
  const layout = fc.tuple(fc.constantFrom('\n', '\r\n'), fc.constantFrom('', '  ', '\t'));
  const pairs = fc.array(fc.tuple(value, value), { minLength: 1, maxLength: 5 });
  const property = fc.asyncProperty(layout, pairs, async ([end, indent], all) => {
    write(testFile, all.map((_, i) => `${indent}expect(texts[${i}]).inline();${end}`).join(''));
    for (const round of [0, 1]) {
      const texts = all.map(pair => printSnapshot(pair[round]));
      const writer = open('all');
      runInline(writer, testFile, read(testFile), { texts });
      await writer.save({ complete: true });
      const results = runInline(open('none'), testFile, read(testFile), { texts });
      assert.deepEqual(
        results.map(({ expected }) => expected),
        texts,
      );
      assert.deepEqual(new Set(read(testFile).match(/\r\n|\r|\n/g)), new Set([end]));
    }
  });
  await fc.assert(property, settings);
});

test('different strings and lists of strings never print alike', () => {
  const lookalikes = [
    ['a",\n  "b'],
    ['a', 'b'],
    "'\\r'",
    '\\r',
    '\r',
    '\n',
    '\r\n',
    '\\ud800',
    '\ud800',
  ];
  const samples = fc.sample(fc.oneof(text, fc.array(text)), { seed: 18, numRuns: 3000 });
  const seen = new Map();
  for (const each of [...lookalikes, ...samples]) {
    const printed = printSnapshot(each);
    if (seen.has(printed)) assert.deepEqual(each, seen.get(printed));
    seen.set(printed, each);
  }
});

test('titles that look like the signs in a key get keys of their own', () => {
  const names = [
    keyName({ path: ['a'], title: 'b' }, [1, 1]),
    keyName({ path: [], title: 'a > b' }, [1]),
    keyName({ path: ['a'], title: 'b' }, [1, 2]),
    keyName({ path: ['a'], title: 'b' }, [2, 1]),
    keyName({ path: ['a'], title: 'b #2' }, [1, 1]),
    keyName({ path: ['a'], title: 'b' }, [1, 1], 'c'),
    keyName({ path: ['a'], title: 'b [c]' }, [1, 1]),
  ];
  assert.equal(new Set(names).size, names.length);
  assert.deepEqual(
    names.map(name => isKeyOf({ path: ['a'], title: 'b' }, `${name} 1`)),
    [true, false, true, true, false, true, false],
  );
});
