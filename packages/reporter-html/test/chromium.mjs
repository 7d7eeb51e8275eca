import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { after, before } from 'node:test';
import { pathToFileURL } from 'node:url';
import { save } from './made-runs.mjs';

const executablePath = ['chromium', 'chromium-browser', 'google-chrome']
  .flatMap(name => process.env.PATH.split(delimiter).map(dir => join(dir, name)))
  .find(file => existsSync(file));
if (!executablePath && process.env.REQUIRE_BROWSER) throw new Error('chromium is not on the PATH.');

export const skip = !executablePath && 'browser tests skipped: chromium is not on the PATH';

/** For a `describe`: one tab, in which any request, script error or dialog fails the test. */
export function useTab(options) {
  const faults = [];
  let browser;
  let page;
  let opened = 0;
  before(async () => {
    const { chromium } = await import('playwright-core');
    browser = await chromium.launch({ executablePath });
    page = await browser.newPage(options);
    page.on('request', request => {
      if (!request.url().includes('/report-')) faults.push(`request for ${request.url()}`);
    });
    page.on('console', message => faults.push(message.text()));
    page.on('pageerror', thrown => faults.push(thrown.stack));
    page.on('dialog', dialog => faults.push('dialog') && dialog.dismiss());
  });
  after(() => browser?.close());

  return async (t, html, hash = '') => {
    t.after(() => assert.deepEqual(faults.splice(0), []));
    await page.goto(`${pathToFileURL(save(`report-${++opened}.html`, html))}#${hash}`);
    await page.waitForSelector('main');
    return page;
  };
}

/** Waits until the page shows this text. */
export const sees = (page, text) => page.getByText(text).first().waitFor();
