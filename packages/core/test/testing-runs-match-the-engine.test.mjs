import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, before, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { play, runs } from '@gunner/core/testing';

const here = dirname(fileURLToPath(import.meta.url));
const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'gunner-testing-')));
let real;

before(() => {
  fs.mkdirSync(join(folder, 'node_modules/@gunner'), { recursive: true });
  fs.symlinkSync(join(here, '..'), join(folder, 'node_modules/@gunner/core'), 'junction');
  fs.mkdirSync(join(folder, 'test'));
  for (const [file, text] of Object.entries(runs.failures.sources)) {
    fs.writeFileSync(join(folder, file), text);
  }
  const program = join(here, 'fixtures/testing-real-runs.mjs');
  const { stderr } = spawnSync(process.execPath, [program], { cwd: folder, encoding: 'utf8' });
  assert.ok(fs.existsSync(join(folder, 'events.json')), stderr);
  real = JSON.parse(fs.readFileSync(join(folder, 'events.json'), 'utf8'));
});
after(() => fs.rmSync(folder, { recursive: true }));

/** Keeps the type alone of what varies or is free to be reworded, numbers the opaque ids, and drops optional times and places. */
function shape(events, loose) {
  const ids = [];
  const vague = ['duration', 'startTime', 'stack', 'message', ...loose];
  const json = JSON.stringify(events, (key, value) => {
    if (key === 'at' || key === 'load') return undefined;
    if (value?.code === 'GUNNER_TIMEOUT') return { ...value, location: undefined };
    if (key === 'state') return Object.keys(value);
    if (vague.includes(key)) return typeof value;
    if (typeof value !== 'string' || !['id', 'suite', 'parent', 'test'].includes(key)) return value;
    if (!ids.includes(value)) ids.push(value);
    return ids.indexOf(value);
  });
  return JSON.parse(json);
}

for (const [name, run] of Object.entries(runs)) {
  test(`playing runs.${name} gives the events that the engine gives`, async () => {
    const played = [];
    await play(run, events => events.on('*', (type, payload) => played.push({ type, ...payload })));
    const loose = run.sources ? [] : ['location'];
    assert.deepEqual(shape(played, loose), shape(real[name], loose));
  });
}
