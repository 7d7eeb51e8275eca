import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { play, runs } from '@gunner/core/testing';
import { html } from '@gunner/reporter-html';
import axe from 'axe-core';
import { sees, skip, useTab } from './chromium.mjs';
import { error, runOf, saveLog } from './made-runs.mjs';

const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"/>';
const wrongTotal = error('wrong total', {
  expected: '{\n  total: 28,\n}',
  actual: '{\n  total: 33,\n}',
  location: { file: 'cart.js', line: 1, column: 1 },
  testLocation: { file: 'cart.test.js', line: 1, column: 1 },
  properties: { status: '422' },
  cause: error('no coupon'),
});
const cart = tests => ({ file: 'cart.test.js', title: 'cart', worker: 1, tests });
const run = runOf(
  [
    cart([
      { title: 'adds', duration: 200, hook: 'database', tags: ['@smoke'] },
      {
        title: 'totals',
        duration: 80,
        errors: [wrongTotal],
        retries: [error('first try')],
        printed: '\x1b[32mapplying\x1b[39m coupon',
        attachments: [
          { name: 'page', type: 'image/svg+xml', body: svg },
          { name: 'reply', type: 'application/json', body: '{"é":1}' },
          { name: 'gone', type: 'image/png', path: 'gone.png' },
        ],
      },
    ]),
    {
      file: 'pay.test.js',
      worker: 2,
      tests: [
        { title: 'refunds', retries: [error('bank is down')] },
        { title: 'splits', skip: 'not yet' },
      ],
    },
  ],
  {
    errors: [error('bad import', { phase: 'load' })],
    sources: { 'cart.js': 'throw wrong;', 'cart.test.js': 'total(cart);' },
  },
);
run.events.splice(1, 0, { type: 'log', stream: 'stderr', text: 'while loading' });
const earlier = runOf([cart([{ title: 'adds' }, { title: 'totals' }])], { day: 14 });
const report = await play(run, html({ history: saveLog('earlier.ndjson', earlier) }));

const rowsOf = page => page.locator('[role=treeitem] .name').allTextContents();

describe('in Chromium', { skip }, () => {
  const open = useTab();

  test('it opens on the verdict and the failures, with all that is known of them', async t => {
    const page = await open(t, report);
    assert.equal(
      await page.textContent('h1'),
      'Failed 1 of 4 tests failed, and 1 error outside tests',
    );
    for (const text of [
      'Error: bad import',
      'Error: wrong total',
      '422',
      'throw wrong;',
      'Called from cart.test.js:1:1',
      'Error: no coupon',
      'applying coupon',
      '{"é":1}',
      'Left out: it could not be read',
      'New failure',
      'while loading',
    ]) {
      await sees(page, text);
    }
    assert.deepEqual(await page.locator('.diff mark').allTextContents(), ['28', '33']);
    const widthOf = image => image.decode().then(() => image.naturalWidth);
    assert.equal(await page.getByAltText('page').evaluate(widthOf), 30);
    await page.getByRole('button', { name: 'Attempt 1' }).click();
    await sees(page, 'Error: first try');
  });

  test('the tree is searched and filtered, and a link leads to one test in any report', async t => {
    const page = await open(t, report);
    await page.getByRole('link', { name: '1 Skipped', exact: true }).click();
    await sees(page, 'Showing 1 of 5');
    assert.deepEqual(await rowsOf(page), ['pay.test.js', 'splits']);
    await page.getByRole('button', { name: 'All' }).click();
    await page.getByLabel('Search tests').fill('CART');
    await sees(page, 'Showing 2 of 5');
    await page.getByLabel('Tag').selectOption('@smoke');
    await sees(page, 'Showing 1 of 5');
    assert.deepEqual(await rowsOf(page), ['cart.test.js', 'cart', 'adds']);

    await page.getByRole('treeitem', { name: 'adds' }).click();
    const link = await page.getByRole('link', { name: 'Link to this' }).getAttribute('href');
    await open(t, await play(earlier, html()), link.slice(1));
    assert.equal(await page.textContent('.pane h2'), 'adds');
  });

  test('the keyboard searches, moves through the tree, closes a file and opens a test', async t => {
    const page = await open(t, report, 'timeline');
    await page.keyboard.press('/');
    await page.waitForSelector('#search:focus');
    await page.keyboard.type('pay.test');
    await sees(page, 'Showing 2 of 5');
    await page.getByRole('tree').press('ArrowLeft');
    assert.deepEqual(await rowsOf(page), ['pay.test.js']);
    for (const key of ['ArrowRight', 'End', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
    await sees(page, 'Error: bank is down');
  });

  test('the timeline has a lane for each worker, zooms, and leads to a test', async t => {
    const page = await open(t, report, 'timeline');
    assert.deepEqual(await page.locator('.lane strong').allTextContents(), [
      'Worker 1',
      'Worker 2',
    ]);
    const bar = page.getByTitle('adds (200 ms)');
    const place = () => bar.evaluate(({ style }) => [style.left, style.width]);
    assert.deepEqual(await place(), ['8%', '40%']);
    await page.getByTitle('Loading cart.test.js (40 ms)').waitFor();
    await page.getByTitle('Before hook “database”: adds (100 ms)').waitFor();

    const { x, y, width } = await bar.boundingBox();
    await page.mouse.move(x + width / 4, y + 5);
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + 5, { steps: 3 });
    await page.mouse.up();
    await sees(page, '50 ms in view');
    assert.deepEqual(await place(), ['0%', '100%']);
    await bar.click();
    await sees(page, 'Worker 1, at 40 ms');
  });

  test('history names new failures, and flaky and slower tests', async t => {
    const page = await open(t, report, 'history');
    const groups = await page.locator('.section :is(h2, .name)').allTextContents();
    assert.deepEqual(groups, [
      'New failures 1',
      'totals',
      'Flaky 1',
      'refunds',
      'Slower 1',
      'adds',
    ]);
  });

  test('events without times give no timeline, but still the slowest tests', async t => {
    const events = runs.passes.events.map(({ at, load, ...event }) => event);
    const page = await open(t, await play({ events }, html()), 'timeline');
    await sees(page, 'There is no timeline');
    assert.ok((await page.locator('.time-bar').count()) > 0);
  });

  test('axe-core finds no fault, and nothing overflows: dark and narrow, light and wide', async t => {
    const page = await open(t, report);
    const failure = await page
      .getByRole('link', { name: 'totals', exact: true })
      .getAttribute('href');
    await page.evaluate(axe.source);
    for (const [colorScheme, width] of [
      ['dark', 340],
      ['light', 1280],
    ]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 900 });
      for (const [hash, text] of [
        ['#overview', 'wrong total'],
        ['#tests', 'Showing 5 of 5'],
        [failure, 'wrong total'],
        ['#timeline', 'Whole run'],
        ['#history', 'New failures'],
      ]) {
        await page.evaluate(hash => location.assign(hash), hash);
        await sees(page, text);
        // Its preloading of style sheets and media would be a request of its own.
        const { violations } = await page.evaluate(
          'axe.run({ resultTypes: ["violations"], preload: false })',
        );
        assert.deepEqual(
          violations.map(
            ({ id, nodes }) => `${hash} ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
          ),
          [],
        );
        assert.ok((await page.evaluate('document.documentElement.scrollWidth')) <= width, hash);
      }
    }
  });

  test('100,000 tests make a file under 10 MB, of which the page draws only what is in view', async t => {
    const files = Array.from({ length: 1000 }, (_, file) => ({
      file: `test/area-${file}.test.js`,
      worker: (file % 4) + 1,
      tests: Array.from({ length: 100 }, (_, index) => {
        const scattered = ((file * 100 + index) * 2654435761) % 2 ** 32;
        const errors = scattered % 500 === 0 ? [error('no')] : [];
        return {
          title: `case ${file}-${index} of ${scattered}`,
          duration: scattered / 1e8,
          errors,
        };
      }),
    }));
    const large = await play(runOf(files), html());
    assert.ok(Buffer.byteLength(large) < 10_000_000);
    const page = await open(t, large, 'tests');
    await page.getByLabel('Search tests').fill('case');
    await sees(page, 'Showing 100,000 of 100,000');
    await page.getByRole('tree').press('End');
    await sees(page, 'case 999-99 of');
    assert.ok((await rowsOf(page)).length < 200);
    await page.getByRole('link', { name: 'Timeline' }).click();
    await sees(page, 'Worker 4');
    assert.ok((await page.locator('.bar').count()) < 5000);
  });
});
