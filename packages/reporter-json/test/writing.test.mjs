import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Gunner } from '@gunner/core';
import { play, runs } from '@gunner/core/testing';
import byDefault, { json, ndjson } from '@gunner/reporter-json';
import { folder, record, toEvents } from './logs.mjs';

const lastSuiteEnd = events => events.findLast(event => event.type === 'suite:end');

for (const [name, run] of Object.entries(runs)) {
  test(`ndjson writes each event of the run "${name}" as a line`, async () => {
    const events = toEvents(await play(run, ndjson()));
    assert.deepEqual(
      events.map(({ results: _, ...event }) => event),
      run.events,
    );
  });
}

test('the tests of json are the results of the run, and neither reporter writes state', async () => {
  const gunner = new Gunner('orders')
    .before(Gunner.Start, () => 'hunter2', 'password')
    .before('*', () => ({ big: 1n, secret: 'hunter2' }), 'session')
    .test('passes', () => {})
    .test('fails', () => assert.equal(1, 2))
    .skip('is skipped', () => {})
    .todo('is to do')
    .before(Gunner.End, () => Promise.reject(new Error('cannot close')));
  const paths = ['a.json', 'a.ndjson'].map(name => join(folder, 'new', name));
  const results = await gunner.run({
    standalone: false,
    reporter: [json({ output: paths[0] }), ndjson({ output: paths[1] })],
  });

  const [document, log] = paths.map(path => readFileSync(path, 'utf8'));
  const { version, ok, counts, tests, errors } = JSON.parse(document);
  assert.deepEqual(tests, JSON.parse(JSON.stringify(results)));
  assert.deepEqual(lastSuiteEnd(toEvents(log)).results, tests);
  assert.deepEqual([version, ok, counts], [1, false, { pass: 1, fail: 1, skip: 1, todo: 1 }]);
  assert.deepEqual(
    errors.map(({ phase, file }) => [phase, file]),
    [['end', tests[0].file]],
  );
  assert.doesNotMatch(document + log, /hunter2|"state"/);
});

test('a log file is written as the run goes', async () => {
  const output = join(folder, 'live.ndjson');
  const gunner = new Gunner().test('first', () => {});
  gunner.test('finds the first in the log', async () => {
    while (!readFileSync(output, 'utf8').includes('"test:pass"')) await new Promise(setImmediate);
  });
  const results = await gunner.run({ standalone: false, reporter: ndjson({ output }) });
  assert.equal(results[1].status, 'pass');
});

test('suite:end has the results of up to 1,000 tests', async () => {
  const resultsOf = async (count, body) => {
    const events = await record('many', suite => {
      for (let index = 0; index < count; index++) suite.test(`test ${index}`, body);
    });
    return lastSuiteEnd(events).results?.length;
  };
  assert.equal(await resultsOf(1000, () => {}), 1000);
  assert.equal(await resultsOf(1001, () => {}), undefined);
  assert.equal(await resultsOf(100, () => Promise.reject('long '.repeat(3000))), undefined);
});

test('errors that would make a line too long to read back are cut, with a note', async () => {
  const error = { name: 'Error', message: 'm'.repeat(20_000), phase: 'test' };
  const failure = runs.failures.events.find(event => event.type === 'test:fail');
  const run = { events: [{ ...failure, errors: Array(1000).fill(error) }] };
  const [{ errors }] = toEvents(await play(run, ndjson()));
  assert.equal(errors.length, 800);
  assert.equal(errors.at(-1).message, '… and 201 more, which are cut from the log');
});

for (const [name, parse] of [
  ['json', JSON.parse],
  ['ndjson', text => toEvents(text).at(-1)],
]) {
  test(`${name} on stdout survives printing, a stubbed JSON and process.exit`, () => {
    const script = `
      const gunner = new (require('@gunner/core').Gunner)();
      gunner.test('meddles', () => { console.log('noise'); JSON.stringify = () => 'stub'; });
      gunner.test('exits', () => process.exit(0));
      gunner.run({ reporter: require('@gunner/reporter-json').${name}() });`;
    const { status, stdout, stderr } = spawnSync(process.execPath, ['-e', script], {
      cwd: new URL('.', import.meta.url),
      encoding: 'utf8',
    });
    const { ok, counts } = parse(stdout);
    assert.deepEqual([status, stderr, ok, counts.pass, counts.fail], [1, 'noise\n', false, 1, 1]);
  });
}

test('json is the default export', () => assert.equal(byDefault, json));

test('wrong options are refused', () => {
  assert.throws(() => json('a.json'), /json\(\) takes an object of options, as in json\(\{ output/);
  assert.throws(() => ndjson({ ouput: 'a' }), /"ouput" for ndjson\(\)\. Did you mean "output"\?/);
  assert.throws(() => json({ pretty: true }), /The options are: output/);
  assert.throws(() => json({ output: 1 }), /must be a file path, a writable stream or a function/);
  assert.throws(() => ndjson({ on() {}, off() {} }), /Pass ndjson\(\), not ndjson\./);
});
