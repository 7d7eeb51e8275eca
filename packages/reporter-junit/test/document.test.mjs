import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { test } from 'node:test';
import { Gunner } from '@gunner/core';
import { play, runs } from '@gunner/core/testing';
import { junit } from '@gunner/reporter-junit';
import { findAll, parseXml, reportOf } from './read-xml.mjs';

for (const name of ['passes', 'failures', 'retries', 'hookErrors', 'nested', 'sharded']) {
  test(`the whole report of the run "${name}"`, async () => {
    const expected = readFileSync(new URL(`fixtures/${name}.xml`, import.meta.url), 'utf8');
    assert.equal(await play(runs[name], junit()), expected.replaceAll('HOSTNAME', hostname()));
  });
}

for (const [name, run] of Object.entries(runs)) {
  test(`the counts and the verdict of the run "${name}" are those of its cases`, async () => {
    const root = parseXml(await play(run, junit()));
    const { ok, counts } = run.events.at(-1);
    for (const element of [root, ...root.children]) {
      const { tests, failures, errors } = element.attributes;
      const found = ['testcase', 'failure', 'error'].map(name => findAll(element, name).length);
      assert.deepEqual([tests, failures, errors].map(Number), found);
    }
    assert.equal(findAll(root, 'failure').length, counts.fail);
    assert.equal(findAll(root, 'skipped').length, counts.skip + counts.todo);
    assert.equal(root.attributes.failures === '0' && root.attributes.errors === '0', ok);
  });
}

test('a run that ends red without a cause, and with a suite open, is red', async () => {
  const events = runs.passes.events.filter(event => event.type !== 'suite:end');
  const run = { events: events.with(-1, { ...events.at(-1), ok: false }) };
  const root = parseXml(await play(run, junit()));
  assert.equal(root.attributes.errors, '1');
  assert.equal(findAll(root, 'error')[0].attributes.message, 'The run failed.');
});

test('split at its last dot, a classname gives the file and the suite', async () => {
  const root = await reportOf(gunner => gunner.test('a', () => {}), 'api v1.2');
  const { classname, file } = findAll(root, 'testcase')[0].attributes;
  assert.match(file, /\.mjs$/);
  assert.equal(classname, `${file}.api v1_2`);
});

test('what a test prints after its end is still its own', async () => {
  const root = await reportOf(gunner => {
    let late;
    gunner.test('first', (_, { log }) => void (late = log));
    gunner.test('second', () => late('too late'));
  });
  const printed = findAll(root, 'testcase').map(item => item.children[0]?.text);
  assert.deepEqual(printed, ['too late\n', undefined]);
});

test("what a Start hook prints is its suite's", async () => {
  const root = await reportOf(gunner => {
    gunner.before(Gunner.Start, (_, { log }) => log('listening'));
    gunner.test('a', () => {});
  });
  const { name, text } = root.children[0].children.at(-1);
  assert.deepEqual([name, text], ['system-out', 'listening\n']);
});

test('one reporter serves many runs', async () => {
  const reporter = junit();
  assert.equal(await play(runs.retries, reporter), await play(runs.retries, reporter));
});

test('a large report is written in small pieces', async () => {
  const gunner = new Gunner('many');
  for (let index = 0; index < 5000; index++) gunner.test(`test ${index}`, () => {});
  const pieces = [];
  await gunner.run({ standalone: false, reporter: junit({ output: text => pieces.push(text) }) });
  assert.equal(findAll(parseXml(pieces.join('')), 'testcase').length, 5000);
  assert.ok(pieces.every(piece => piece.length < 1000));
});
