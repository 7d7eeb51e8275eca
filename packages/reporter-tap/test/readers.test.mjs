import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { play, runs } from '@gunner/core/testing';
import { tap } from '@gunner/reporter-tap';
import faucet from 'faucet';
import { noProve, parseTap, prove } from './read-tap.mjs';

const tapSpec = createRequire(import.meta.url).resolve('tap-spec/bin/cmd.js');

/** Its command insists on an installed tape, so this drives its stream. */
function showWithFaucet(text) {
  return new Promise(resolve => {
    const stream = faucet();
    let shown = '';
    stream.on('data', piece => (shown += piece));
    stream.on('end', () => resolve({ shown, status: stream.exitCode }));
    stream.end(text);
  });
}

for (const [name, run] of Object.entries(runs)) {
  const { ok, counts } = run.events.at(-1);
  const failed = counts.fail + run.events.filter(event => event.type === 'run:error').length;
  const total = failed + counts.pass + counts.skip + counts.todo;

  test(`tap-parser counts the run "${name}"`, async () => {
    const { final, extra } = parseTap(await play(run, tap()));
    assert.deepEqual(
      [final.ok, final.count, final.fail, final.skip, final.todo, extra],
      [ok, total, failed, counts.skip, counts.todo, []],
    );
  });

  test(`tap-parser reads the run "${name}" in version 14`, async () => {
    const { final, extra, points } = parseTap(await play(run, tap({ version: 14 })));
    const suites = run.events.filter(event => event.type === 'suite:start').length;
    assert.deepEqual([final.ok, points.length, extra], [ok, total + suites, []]);
    assert.deepEqual(
      points.filter(point => point.tapError),
      [],
    );
  });

  test(`prove counts the run "${name}"`, { skip: noProve }, async () => {
    const { status, stdout } = prove([await play(run, tap(), { trace: true })]);
    assert.match(stdout, new RegExp(`Files=1, Tests=${total},`));
    assert.match(stdout, ok ? /Result: PASS/ : new RegExp(`Tests: ${total} Failed: ${failed}\\)`));
    assert.doesNotMatch(stdout, /Parse errors/);
    assert.equal(status, ok ? 0 : 1);
  });

  test(`tap-spec displays the run "${name}"`, async () => {
    const input = await play(run, tap(), { trace: true });
    const { status, stdout, stderr } = spawnSync(process.execPath, [tapSpec], {
      input,
      encoding: 'utf8',
    });
    const shown = stripVTControlCharacters(stdout);
    assert.match(shown, new RegExp(`total: +${total}\\n +passing: +${total - failed}\\n`));
    assert.deepEqual([status, stderr], [ok ? 0 : 1, '']);
  });

  test(`faucet displays the run "${name}"`, async () => {
    const { shown, status } = await showWithFaucet(await play(run, tap()));
    assert.match(shown, new RegExp(ok ? `# pass ${counts.pass}` : `⨯ fail ${failed}`));
    assert.equal(status, ok ? 0 : 1);
  });
}
