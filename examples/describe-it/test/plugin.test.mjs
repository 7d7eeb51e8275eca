import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { outcomes, project } from '../../../packages/runner/test/project.mjs';

for (const flags of [[], ['--isolate=modules'], ['--jobs', '2']]) {
  test(`gunner --api describe-it ${flags.join(' ')} runs files that use globals or imports`, async t => {
    const { path, report } = project(t, {
      'a.test.js': `describe('a', () => { it('passes', () => {}); it('fails', () => { throw 1; }); });`,
      'b.test.ts': `import { it } from 'describe-it'; const title: string = 'typed'; it(title, () => {});`,
    });
    const example = fileURLToPath(new URL('..', import.meta.url));
    symlinkSync(example, path('node_modules/describe-it'), 'junction');
    const ended = await report(['--api', 'describe-it', ...flags]);
    assert.deepEqual(outcomes(ended).sort(), ['fails: fail', 'passes: pass', 'typed: pass']);
    assert.equal(ended.code, 1);
  });
}
