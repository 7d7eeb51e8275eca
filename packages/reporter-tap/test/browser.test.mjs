import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';

test('tap() bundles for a browser, and runs without any of Node', async () => {
  const contents = `
    import { Gunner } from '@gunner/core';
    import { tap } from '@gunner/reporter-tap';
    new Gunner('page').test('loads', () => {}).run({ reporter: tap({ output }) }).then(resolve, reject);`;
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
  assert.match(text, /^ok 1 - page > loads\n1\.\.1$/m);
});
