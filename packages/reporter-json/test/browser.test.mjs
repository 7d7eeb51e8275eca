import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';

test('json() bundles for a browser, and runs without any of Node', async () => {
  const contents = `
    import { Gunner } from '@gunner/core';
    import { json } from '@gunner/reporter-json';
    new Gunner('page').test('loads', () => {}).run({ reporter: json({ output }) }).then(resolve, reject);`;
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    platform: 'browser',
    write: false,
    tsconfigRaw: {},
  });
  let text = '';
  await new Promise((resolve, reject) => {
    const web = {
      setTimeout,
      clearTimeout,
      performance,
      AbortController,
      addEventListener() {},
      removeEventListener() {},
    };
    runInNewContext(outputFiles[0].text, {
      ...web,
      output: piece => (text += piece),
      resolve,
      reject,
    });
  });
  assert.deepEqual(JSON.parse(text).counts, { pass: 1, fail: 0, skip: 0, todo: 0 });
});
