import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { assertSame, fixture, node } from './side-by-side.mjs';

const ASSERTIONS = { minimist: 153, qs: 2267, 'call-bind': 74, 'json-stable-stringify': 35 };

for (const [name, count] of Object.entries(ASSERTIONS)) {
  test(`the suite of ${name} gives the same TAP as on tape`, async () => {
    const cwd = fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url));
    const { code, stdout } = await assertSame(({ folder, command }) =>
      node(['-r', fixture('redirect.cjs'), command, 'test/**/*.js'], cwd, {
        TAPE_UNDER_TEST: folder,
      }),
    );
    assert.equal(code, 0);
    assert.match(stdout, new RegExp(`^# tests ${count}$`, 'm'));
  });
}
