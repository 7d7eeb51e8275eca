import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { play } from '@gunner/core/testing';
import { html } from '@gunner/reporter-html';
import fc from 'fast-check';
import { skip, useTab } from './chromium.mjs';
import { error, runOf } from './made-runs.mjs';

const MARKUP = [
  '</script>',
  '<script>window.ran=1</script>',
  '<img src=x onerror="window.ran=1" injected>',
  '<svg onload="window.ran=1" injected>',
  '</title></style></pre><i injected>',
  '" injected="',
  "' injected='",
  '<!--',
  ']]>',
  '&lt;',
  'javascript:window.ran=1',
  '__proto__',
  '#?&=%',
];
const piece = fc.oneof(fc.constantFrom(...MARKUP), fc.stringMatching(/^[!-~é-ÿ]{1,8}$/));
const hostile = fc.array(piece, { minLength: 2, maxLength: 5 }).map(pieces => pieces.join(''));

function testWith(text) {
  const location = { file: text, line: 1, column: 1 };
  const thrown = { name: text, expected: text, actual: '', location, properties: { [text]: text } };
  const drawing = `<svg xmlns="http://www.w3.org/2000/svg" onload="top.ran=1"><script>top.ran=1</script></svg>`;
  return {
    title: text,
    tags: [text],
    hook: text,
    printed: text,
    errors: [error(text, { ...thrown, stack: `${text}\n${text}`, cause: error(text) })],
    attachments: [
      { name: text, type: 'text/html', body: text },
      { name: text, type: 'image/svg+xml', body: drawing },
      { name: text, type: `image/png;${text}`, body: text },
      { name: text, type: text, path: text },
    ],
  };
}

describe('in Chromium', { skip }, () => {
  // Without the page's content security policy, which would hide a fault in the page itself.
  const open = useTab({ bypassCSP: true });

  test('no title, message, output or attachment adds markup or runs a script', async t => {
    const check = async texts => {
      const files = texts.map(text => ({ file: text, title: text, tests: [testWith(text)] }));
      const sources = Object.fromEntries(texts.map(text => [text, text]));
      const page = await open(t, await play(runOf(files, { sources }), html()));
      const isClean = async () =>
        assert.deepEqual(
          await page.evaluate(
            `[window.ran, document.querySelector('[injected], #app script, a:not([href^="#"], [download])')]`,
          ),
          [undefined, null],
        );

      await page
        .locator('.attachment pre')
        .nth(texts.length - 1)
        .waitFor();
      for (const selector of [
        'h3',
        '.headline strong:not(.related *)',
        '.stdout > :last-child',
        '.attachment pre',
        'dd',
      ]) {
        assert.deepEqual(
          await page.locator(selector).allTextContents(),
          texts.toSorted(),
          selector,
        );
      }
      await isClean();
      await page.locator('h3 a').first().click();
      await page.waitForSelector('.pane .attachment');
      await isClean();
      await page.getByRole('link', { name: 'Timeline', exact: true }).click();
      await page.waitForSelector('.bar');
      await isClean();
    };
    const texts = fc.uniqueArray(hostile, { minLength: 15, maxLength: 15 });
    await fc.assert(fc.asyncProperty(texts, check), {
      seed: 20,
      numRuns: 3,
      examples: [[MARKUP]],
      endOnFailure: true,
    });
  });
});
