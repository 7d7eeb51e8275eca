import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { comparable, OURS, runProgram } from './side-by-side.mjs';

const SUITE = `
  test('fails', t => { t.deepEqual({ a: 1 }, { a: 2 }); t.end(); });
  test('nests', t => t.test('waits', async st => st.throws(() => null.a, TypeError)));
  test('hangs', { timeout: 5 }, () => {});`;

/** Bundles for a browser, and runs the bundle where there is nothing of Node. Gives what it printed. */
async function runBundled(setup) {
  const { outputFiles } = await build({
    stdin: { contents: `const test = require('.'); ${setup} ${SUITE}`, resolveDir: OURS.folder },
    bundle: true,
    platform: 'browser',
    write: false,
    tsconfigRaw: {},
  });
  return new Promise(resolve => {
    let text = '';
    const log = line => {
      text += `${line}\n`;
      if (line.startsWith('# fail ')) resolve(text);
    };
    const page = { console: { log, error: log }, setTimeout, clearTimeout, performance };
    runInNewContext(outputFiles[0].text, page);
  });
}

test('a browser bundle prints the same TAP, by itself and through a stream', async () => {
  const wanted = comparable((await runProgram(SUITE)).stdout).trim();
  assert.equal(comparable(await runBundled('')).trim(), wanted);
  const piped = 'test.createStream().pipe({ write: text => console.log(text.slice(0, -1)) });';
  assert.equal(comparable(await runBundled(piped)).trim(), wanted);
});
