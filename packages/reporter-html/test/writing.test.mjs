import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { play, runs } from '@gunner/core/testing';
import { html } from '@gunner/reporter-html';
import { blockOf, error, folder, runOf, save, saveLog } from './made-runs.mjs';

const reportOf = async (run, options) => blockOf(await play(run, html(options)), 'report');

for (const [name, run] of Object.entries(runs)) {
  test(`the run "${name}" has a row for each test and each error, inside its parent`, async () => {
    const { ok, items } = await reportOf(run);
    const count = type => run.events.filter(event => event.type === type).length;
    const rows = kind => items.filter(item => item.kind === kind && item.status).length;
    assert.deepEqual(
      [ok, rows('test'), rows('error')],
      [run.events.at(-1).ok, count('test:start'), count('run:error')],
    );
    assert.ok(items.every(({ parent }, index) => parent < index));
    assert.equal(new Set(items.map(({ key }) => key)).size, items.length);
  });
}

test('wrong options are refused by name', () => {
  assert.throws(() => html({ history: [7] }), /history.*must be the path of an event log/);
  assert.throws(() => html({ histroy: 'logs' }), /histroy/);
});

test('each shard has lanes of its own, which count from its own start', async () => {
  const files = [2, 1].map(shard => ({
    file: `${shard}.js`,
    shard,
    worker: 1,
    tests: [{ title: 'a' }],
  }));
  const { lanes } = await reportOf(runOf(files));
  assert.deepEqual(
    lanes.map(({ name, spans }) => [
      name,
      ...spans.map(([kind, , start]) => `${kind} ${start}`).sort(),
    ]),
    [1, 2].map(shard => [`Shard ${shard}, worker 1`, 'load 0', 'suite 40', 'test 40']),
  );
});

test('history tells new failures from old ones, and finds flaky, fixed and slower tests', async () => {
  // Four runs of each test: passed, failed, skipped, retried or slow.
  const cases = {
    pppp: undefined,
    pppf: ['newFailure'],
    ppff: ['stillFailing'],
    pfsf: ['stillFailing'],
    fffp: ['fixed'],
    pfpp: ['flaky'],
    prpp: ['flaky'],
    pppS: ['slower'],
    SpSS: undefined,
    fffs: undefined,
  };
  const outcomes = {
    f: { errors: [error('no')] },
    s: { skip: 'no' },
    r: { retries: [error('no')] },
    S: { duration: 100 },
  };
  const runOn = day =>
    runOf([{ tests: Object.keys(cases).map(title => ({ title, ...outcomes[title[day - 1]] })) }], {
      day,
    });
  // Out of order, and with the log of the run itself.
  const history = [3, 1, 4, 2].map(day => saveLog(`day-${day}.ndjson`, runOn(day)));
  const { items, logs } = await reportOf(runOn(4), { history });
  assert.deepEqual(
    Object.fromEntries(items.slice(1).map(({ title, trends }) => [title, trends])),
    cases,
  );
  assert.equal(logs.length, 3);
});

test('a version 1 log is history, and a missing or damaged one gets a notice', async () => {
  const stored = fileURLToPath(
    new URL('../../reporter-json/test/fixtures/version-1.ndjson', import.meta.url),
  );
  const events = readFileSync(stored, 'utf8')
    .trim()
    .split('\n')
    .map(line => JSON.parse(line));
  events[0].startTime = '2099-01-01T00:00:00.000Z';
  const history = [stored, join(folder, 'gone'), save('damaged.ndjson', 'text\n')];
  const { items, notices } = await reportOf({ events }, { history });
  assert.deepEqual(
    new Set(items.flatMap(item => (item.kind === 'test' ? item.history.length : []))),
    new Set([1]),
  );
  assert.match(notices.join('\n'), /Cannot read the log .*gone.*\n.*damaged.ndjson:1 is not JSON/);
});

test('what is left out for size leaves a note, and passing tests cannot use up the room of failures', async () => {
  const attachment = path => ({ name: 'dump', type: 'application/zip', path });
  const [large, tooLarge] = [7, 11].map(size =>
    attachment(save(`${size}.zip`, Buffer.alloc(size * 1e6))),
  );
  const printed = 'x'.repeat(200_005);
  const tests = [
    { title: 'attaches', attachments: [tooLarge, attachment(folder), large, large, large] },
    ...Array.from({ length: 11 }, (_, index) => ({ title: `prints ${index}`, printed })),
    { title: 'fails', errors: [error('no')], printed, attachments: [large] },
  ];
  const attempts = blockOf(await play(runOf([{ tests }]), html()), 'details-0').map(
    ({ attempts }) => attempts[0],
  );
  const contents = ({ attachments }) =>
    attachments.map(({ content }) => content.size ?? content).join('\n');
  assert.match(
    contents(attempts[0]),
    /limit of 10 MB.*\n.*not a file.\n7000000\n7000000\n.*limit of 20 MB/,
  );
  assert.equal(contents(attempts.at(-1)), '7000000');
  assert.deepEqual(
    attempts.slice(-3).map(({ cut }) => cut),
    [5, 200_005, 5],
  );
});

test('the default file is whole after process.exit, and has no state', () => {
  const script = `
    const gunner = new (require('@gunner/core').Gunner)('script');
    const { html } = require('@gunner/reporter-html');
    process.chdir(${JSON.stringify(folder)});
    gunner.before('*', () => 'hunter' + 2, 'password');
    gunner.test('fails', () => { throw new Error('no'); });
    gunner.test('exits', () => process.exit(0));
    gunner.run({ reporter: html() });`;
  const { status } = spawnSync(process.execPath, ['-e', script], {
    cwd: new URL('.', import.meta.url),
  });
  const written = readFileSync(join(folder, 'gunner-report.html'), 'utf8');
  const data = JSON.stringify([written, blockOf(written, 'report'), blockOf(written, 'details-0')]);
  assert.deepEqual([status, blockOf(written, 'report').counts.fail], [1, 2]);
  assert.match(data, /password/);
  assert.doesNotMatch(data, /hunter2/);
});

test('beyond 20,000 failures, a test keeps the first line of its error and gets a note', async () => {
  const tests = Array.from({ length: 20_001 }, (_, index) => ({
    title: `${index}`,
    errors: [error(`no ${index}\nmore`)],
  }));
  const written = await play(runOf([{ tests }], { errors: [error('outside')] }), html());
  const { items, notices } = blockOf(written, 'report');
  const [beyond, outside] = blockOf(written, 'details-100');
  assert.equal(blockOf(written, 'details-99').at(-1).attempts[0].errors.length, 1);
  assert.deepEqual([beyond.errorsLeftOut, beyond.attempts[0].errors], [true, []]);
  assert.equal(items.find(({ title }) => title === '20000').headline, 'no 20000');
  assert.equal(outside.attempts[0].errors[0].message, 'outside');
  assert.match(notices.join(), /first 20,000/);
});
