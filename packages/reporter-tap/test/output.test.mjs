import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { play, runs } from '@gunner/core/testing';
import { tap } from '@gunner/reporter-tap';
import { parseTap } from './read-tap.mjs';

for (const [name, version] of [
  ['passes', 13],
  ['failures', 13],
  ['retries', 13],
  ['hookErrors', 13],
  ['nested', 13],
  ['awkwardText', 13],
  ['nested', 14],
  ['sharded', 14],
]) {
  test(`the whole output of the run "${name}" in version ${version}`, async () => {
    const expected = readFileSync(
      new URL(`fixtures/${name}-${version}.tap`, import.meta.url),
      'utf8',
    );
    assert.equal(await play(runs[name], tap({ version })), expected);
  });
}

test('stacks are written with trace only', async () => {
  const stackOf = async trace =>
    parseTap(await play(runs.retries, tap(), { trace })).points[1].diag.stack;
  assert.equal(await stackOf(false), undefined);
  assert.match(await stackOf(true), /^Error: declined on attempt 3\n {4}at /);
});

for (const version of [13, 14]) {
  test(`in version ${version}, a run that ends red without a cause, and with a suite open, is red`, async () => {
    const events = runs.passes.events.filter(event => event.type !== 'suite:end');
    const run = { events: events.with(-1, { ...events.at(-1), ok: false }) };
    const { final, extra, points } = parseTap(await play(run, tap({ version })));
    assert.deepEqual([final.ok, extra, points.at(-1).diag.message], [false, [], 'The run failed.']);
  });
}

test('one reporter serves many runs', async () => {
  const reporter = tap();
  assert.equal(await play(runs.sharded, reporter), await play(runs.sharded, reporter));
});

test('on stdout, printed text comes once, as comments, and process.exit leaves a whole, red stream', () => {
  const script = `
    const gunner = new (require('@gunner/core').Gunner)('script');
    gunner.test('prints', () => { process.stdout.write('not ok'); process.stdout.write(' 7\\nBail out!'); });
    gunner.test('exits', () => process.exit(0));
    gunner.run({ reporter: require('@gunner/reporter-tap').tap() });`;
  const { status, stdout, stderr } = spawnSync(process.execPath, ['-e', script], {
    cwd: new URL('.', import.meta.url),
    encoding: 'utf8',
  });
  assert.deepEqual(stdout.split('\n').slice(2, 6), [
    '#> not ok 7',
    '#> Bail out!',
    'ok 1 - script > prints',
    'not ok 2 - script > exits',
  ]);
  const { final, extra } = parseTap(stdout);
  assert.deepEqual(
    [status, stderr, extra, final.ok, final.plan.end],
    [1, '', [], false, final.count],
  );
});
