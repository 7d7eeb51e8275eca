import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { build } from 'esbuild';
import { install, pack } from './project/install.mjs';

const executablePath = ['chromium', 'chromium-browser', 'google-chrome']
  .flatMap(name => process.env.PATH.split(delimiter).map(dir => join(dir, name)))
  .find(file => existsSync(file));

if (!executablePath && process.env.REQUIRE_BROWSER) throw new Error('chromium is not on the PATH.');
const skip = !executablePath && 'browser tests skipped: chromium is not on the PATH';

const parts = ['core', 'reporter-json', 'reporter-tap', 'tape'].map(name => `packages/${name}`);
const resolveDir = install(...pack('.', ...parts));

/** Bundles as a user would: no shim, alias, define or external. */
async function bundle(scope, body) {
  const contents = `
    import { Gunner, expect } from '${scope}/core';
    import { json } from '${scope}/reporter-json';
    import { tap } from '${scope}/reporter-tap';
    import tape from '${scope}/tape';
    globalThis.main = async () => { ${body} };`;
  const { outputFiles, warnings } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    write: false,
    platform: 'browser',
    logLevel: 'silent',
  });
  assert.deepEqual(warnings, []);
  return outputFiles[0].text;
}

const withReports = tests => `
  const gunner = new Gunner('page');
  const pause = () => new Promise(resolve => setTimeout(resolve, 50));
  ${tests}
  let report = '';
  await gunner.run({ reporter: [tap(), json({ output: text => (report += text) })] });
  return JSON.parse(report);`;

for (const scope of ['@gunner', 'gunner']) {
  test(`${scope}/* bundles for a browser`, async () => {
    assert.doesNotMatch(await bundle(scope, ''), /require\("node:/);
  });
}

describe('in Chromium', { skip }, () => {
  let browser;
  let page;
  before(async () => {
    const { chromium } = await import('playwright-core');
    browser = await chromium.launch({ executablePath });
    page = await browser.newPage();
  });
  after(() => browser?.close());

  /** Resolves to what `body` returns, and to the console's lines up to one that matches `last`. */
  async function inPage(scope, body, last) {
    await page.reload();
    const lines = [];
    page.on('console', message => lines.push(message.text()));
    await page.addScriptTag({ content: await bundle(scope, body) });
    const [value] = await Promise.all([
      page.evaluate('main()'),
      page.waitForEvent('console', message => last.test(message.text())),
    ]);
    page.removeAllListeners('console');
    return { value, printed: lines.join('\n') };
  }

  for (const scope of ['@gunner', 'gunner']) {
    const run = tests => inPage(scope, withReports(tests), /^1\.\.\d+/m);

    test(`${scope}/core runs hooks and tests, with JSON and TAP reports`, async () => {
      const { value: report, printed } = await run(`
        gunner.before('*', () => document.createElement('p'), 'node');
        gunner.test('has a DOM', state => expect(state['@every'].node.tagName).equal('P'));
        gunner.test('compares', () => expect(new Set([1])).deepEqual(new Set([2])));
        gunner.test('hangs', () => new Promise(() => {}), { timeout: 20 });`);

      assert.deepEqual(
        report.tests.map(({ status }) => status),
        ['pass', 'fail', 'fail'],
      );
      assert.match(report.tests[1].errors[0].expected, /2/);
      assert.match(printed, /^TAP version[\s\S]*^\s*ok .*has a DOM[\s\S]*^\s*not ok .*compares/m);
    });

    test(`${scope}/core passes a good run`, async () => {
      assert.equal((await run(`gunner.test('waits', pause);`)).value.ok, true);
    });

    const STRAYS = {
      'an uncaught error': `setTimeout(() => { throw new Error('stray'); }); return pause();`,
      'an unhandled rejection': `Promise.reject(new Error('stray')); return pause();`,
      'a rejection left by the last test': `Promise.reject(new Error('stray'));`,
      'an expectation that nobody awaits': `expect('stray').equal('other');`,
    };
    for (const [problem, body] of Object.entries(STRAYS)) {
      test(`${scope}/core fails on ${problem}`, async () => {
        const { value: report } = await run(`gunner.test('a', () => { ${body} });`);
        assert.equal(report.ok, false);
        assert.match(JSON.stringify([report.errors, report.tests[0].errors]), /stray/);
      });
    }

    const runTape = tests => inPage(scope, tests, /^# (?:ok|fail)/m);

    test(`${scope}/tape prints TAP to the console`, async () => {
      const { printed } = await runTape(`
        tape('page', t => { t.equal(typeof document, 'object', 'has a DOM'); t.end(); });
        tape('later', t => { t.plan(1); setTimeout(() => t.deepEqual([1], [2], 'differs')); });`);
      assert.match(printed, /^ok 1 has a DOM$[\s\S]*^not ok 2 differs$[\s\S]*^# fail +1$/m);
    });

    test(`${scope}/tape fails on an uncaught error`, async () => {
      const { printed } = await runTape(`
        tape('a', t => { setTimeout(() => { throw new Error('stray'); }); setTimeout(t.end, 50); });`);
      assert.match(printed, /^not ok .*stray[\s\S]*^# fail +1$/m);
    });
  }
});
