import assert from 'node:assert/strict';
import { test } from 'node:test';
import { blockOf } from '../../reporter-html/test/made-runs.mjs';
import { passing, project, suite } from './project.mjs';

test('times, places and attachments reach the HTML report through workers, logs and a merge', async t => {
  const folder = project(t, {
    'note.txt': 'from a file',
    'a.test.js': suite(`gunner.test('attaches', (_, { attach }) => {
      attach('bytes', { body: Buffer.from([0, 255]), type: 'image/png' });
      attach('note', { path: 'note.txt' });
      throw new Error('no');
    });`),
    'b.test.js': passing(),
  });
  const direct = await folder.gunner([
    '--jobs=2',
    '--reporter=html',
    '--reporter=ndjson=logs/1.ndjson',
  ]);
  assert.match(direct.stdout, /Failed: 1 passed, 1 failed/);
  await folder.gunner(['merge', 'logs', '--reporter=html=merged.html', '--history=gone']);

  for (const name of ['gunner-report.html', 'merged.html']) {
    const html = folder.read(name);
    const { items, lanes, notices } = blockOf(html, 'report');
    assert.equal(items.find(({ title }) => title === 'attaches').line, 2);
    for (const lane of lanes) assert.match(lane.name, /^Worker [12]$/);
    const kinds = lanes.flatMap(({ spans }) => spans.map(([kind]) => kind));
    assert.deepEqual(kinds.sort(), ['load', 'load', 'suite', 'suite', 'test', 'test']);
    const attached = [...html.matchAll(/id="attachment-\d">([^<]*)/g)].map(([, text]) =>
      atob(text),
    );
    assert.deepEqual(attached, ['\x00\xff', 'from a file']);
    assert.equal(notices.length, name === 'merged.html' ? 1 : 0);
  }
});
