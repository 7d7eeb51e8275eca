import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parse as parseYaml } from 'yaml';
import { noProve, parseTap, prove, tapOf } from './read-tap.mjs';

/** Pieces that break markup, lines or encodings, mixed with any UTF-16 code unit. */
const hostileText = fc
  .array(
    fc.oneof(
      fc.constantFrom(
        '# TODO',
        ' # SKIP',
        '#',
        '\nok 1',
        '\nnot ok',
        '\nBail out!',
        '\n1..1',
        '\n  ...',
        '\n  ---',
        'Subtest: a',
        ' {',
        ': ',
        '- ',
      ),
      fc.constantFrom('\n', '\r', '\r\n', '\t', ' ', '\0', '\x7f', '\x85', '\u2028', '\u2029'),
      fc.constantFrom('\x1b[31m', '\x1b[3', '\x1b', '\ud83d', '\udc00', '🎉', '\ufeff', '\uffff'),
      fc.constantFrom('"', "'", '\\', '__proto__', 'constructor'),
      fc.integer({ min: 0, max: 0xffff }).map(unit => String.fromCharCode(unit)),
      fc.string({ maxLength: 4 }),
    ),
    { maxLength: 8 },
  )
  .map(pieces => pieces.join(''));

const texts = fc.record({ suite: hostileText, title: hostileText, text: hostileText });

/** A failing test and a skipped one, with users' text in every place that takes it. */
function hostileRun({ suite, title, text }, version) {
  const define = gunner => {
    const body = (_, { log }) => {
      log(text);
      const error = new AggregateError([new Error(text)], text, { cause: new Error(text) });
      throw Object.assign(error, { name: `E${text}` });
    };
    gunner.test(title, body, { retries: 1 });
    gunner.test(`other ${title}`, () => {}, { skip: `why ${text}` });
  };
  return tapOf(define, { title: suite, version });
}

function unescaped(description) {
  const short = { n: '\n', r: '\r', t: '\t', '\\': '\\', '#': '#' };
  return description.replace(/\\(?:x(..)|u(....)|(.))/g, (_, byte, unit, letter) =>
    letter ? short[letter] : String.fromCharCode(Number.parseInt(byte ?? unit, 16)),
  );
}

for (const version of [13, 14]) {
  test(`in version ${version}, no text changes what tap-parser counts, and messages read back`, async () => {
    const property = fc.asyncProperty(texts, async input => {
      const { final, points, extra } = parseTap(await hostileRun(input, version));
      const expected = [
        [false, false, false],
        [true, true, false],
        [false, false, false],
      ];
      assert.deepEqual(
        points.map(({ ok, skip, todo }) => [ok, Boolean(skip), Boolean(todo)]),
        expected.slice(0, version === 13 ? 2 : 3),
      );
      assert.deepEqual([final.ok, final.bailout, final.fail, extra], [false, false, 1, []]);
      const { message, cause, errors } = points[0].diag;
      assert.deepEqual([message, cause.message, errors[0].message], Array(3).fill(input.text));
    });
    await fc.assert(property, { seed: version, numRuns: 200 });
  });
}

test('titles can be unescaped, and the YAML block parses alone', async () => {
  const property = fc.asyncProperty(texts, async input => {
    const output = await hostileRun({ ...input, suite: '' });
    assert.equal(unescaped(/^not ok 1(?: - (.*))?$/m.exec(output)[1] ?? ''), input.title);
    const { message, name } = parseYaml(/^ {2}---\n(.*?)^ {2}\.\.\.$/ms.exec(output)[1]);
    assert.deepEqual([message, name], [input.text, `E${input.text}`]);
  });
  await fc.assert(property, { seed: 3, numRuns: 200 });
});

test('no text changes what prove counts', { skip: noProve }, async () => {
  const huge = '\0'.repeat(100_000);
  const inputs = [
    ...fc.sample(texts, { seed: 4, numRuns: 100 }),
    { suite: huge, title: huge, text: huge },
  ];
  const outputs = [];
  for (const input of inputs) outputs.push(await hostileRun(input));
  const { stdout } = prove(outputs);
  assert.equal(
    stdout.match(/Tests: 2 Failed: 1\)\n {2}Failed test: {2}1\n/g).length,
    inputs.length,
  );
  assert.equal(stdout.match(/less 1 skipped subtest/g).length, inputs.length);
  assert.doesNotMatch(stdout, /Parse errors|TODO/);
});

test('a huge title and a huge message are cut, and say so', async () => {
  const output = await tapOf(gunner =>
    gunner.test('t'.repeat(10_005), () => Promise.reject(new Error(`${'m'.repeat(9999)}🎉`))),
  );
  const [{ name, diag }] = parseTap(output).points;
  assert.equal(name, `${'t'.repeat(10_000)}… (cut here, 5 more characters)`);
  assert.equal(diag.message, `${'m'.repeat(9999)}… (cut here, 2 more characters)`);
});
