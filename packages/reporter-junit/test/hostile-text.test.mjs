import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { findAll, reportOf } from './read-xml.mjs';

/** Pieces that break markup, lines or encodings, mixed with any UTF-16 code unit. */
const hostileText = fc
  .array(
    fc.oneof(
      fc.constantFrom('<a>', '</testcase>', ']]>', '<![CDATA[', '<!--', '&', '&amp;', '&#0;', '.'),
      fc.constantFrom('\n', '\r', '\r\n', '\t', ' ', '\0', '\x7f', '\x85', '\u2028', '\u2029'),
      fc.constantFrom('\x1b[31m', '\x1b[3', '\x1b', '\ud83d', '\udc00', '🎉', '\ufeff', '\uffff'),
      fc.constantFrom('"', "'", '\\', '__proto__', 'constructor'),
      fc.integer({ min: 0, max: 0xffff }).map(unit => String.fromCharCode(unit)),
      fc.string({ maxLength: 4 }),
    ),
    { maxLength: 8 },
  )
  .map(pieces => pieces.join(''));

/** The production "Char" of XML 1.0. */
function isXmlCharacter(point) {
  if (point < 0x20) return [0x9, 0xa, 0xd].includes(point);
  return point <= 0xd7ff || (point >= 0xe000 && point <= 0xfffd) || point >= 0x10000;
}

function asDocumented(text) {
  const spell = point => `\\u${point.toString(16).padStart(4, '0')}`;
  return [...text]
    .map(c => (isXmlCharacter(c.codePointAt(0)) ? c : spell(c.codePointAt(0))))
    .join('');
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with ESC.
const uncoloured = text => asDocumented(text.replace(/\x1b\[[\d;:]*m/g, ''));

test('any title, message, reason and output reads back', async () => {
  const property = fc.asyncProperty(
    hostileText,
    hostileText,
    hostileText,
    async (suite, title, text) => {
      const root = await reportOf(gunner => {
        gunner.test(title, (_, { log }) => {
          log(text);
          throw new Error(text);
        });
        gunner.group('other', group => group.test('skipped', () => {}, { skip: `why ${text}` }));
      }, `s${suite}`);
      const [failed, skipped] = findAll(root, 'testcase');
      const [failure, output] = failed.children;
      assert.equal(root.children[0].attributes.name, asDocumented(`s${suite}`));
      assert.equal(failed.attributes.name, asDocumented(title));
      assert.equal(failure.attributes.message, uncoloured(text));
      assert.ok(failure.text.startsWith(`Error: ${uncoloured(text)}`));
      assert.equal(output.text, `${uncoloured(text)}\n`);
      assert.equal(skipped.children[0].attributes.message, uncoloured(`why ${text}`));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('no two cases share a name and a classname', async () => {
  const titles = fc.uniqueArray(fc.constantFrom('a', 'a (2)', 'a (3)', '\0', '\\u0000', ''), {
    minLength: 1,
  });
  const groups = fc.array(fc.tuple(fc.constantFrom('v1.2', 'v1_2', '\0', '\\u0000', ''), titles), {
    minLength: 1,
  });
  const property = fc.asyncProperty(groups, async groups => {
    const root = await reportOf(gunner => {
      for (const [name, titles] of groups) {
        gunner.group(name, group => {
          for (const title of titles) group.test(title, () => {});
        });
      }
    });
    const keys = findAll(root, 'testcase').map(
      ({ attributes }) => `${attributes.classname}\n${attributes.name}`,
    );
    assert.equal(new Set(keys).size, groups.flatMap(([, titles]) => titles).length);
  });
  await fc.assert(property, { seed: 2, numRuns: 150 });
});

test('a huge title and huge output are cut, and say so', async () => {
  const root = await reportOf(gunner => {
    const body = (_, { log }) => log('o'.repeat(700_000));
    gunner.before('*', body);
    gunner.test(`${'t'.repeat(9999)}🎉!`, body);
  });
  const [{ attributes, children }] = findAll(root, 'testcase');
  assert.equal(attributes.name, `${'t'.repeat(9999)}… (cut here, 3 more characters)`);
  assert.equal(children[0].text.slice(999_999), 'o… (cut here, 400002 more characters)');
});
