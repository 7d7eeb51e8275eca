// After an intended change, run this with UPDATE_REPORTS=1 and read the diff of fixtures/expected.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { play, runs } from '@gunner/core/testing';
import { pretty } from '@gunner/reporter-pretty';

const cases = [
  ...Object.entries(runs).map(([name, run]) => [name, run]),
  ['passes-dot', runs.passes, { style: 'dot' }],
  ['retries-dot', runs.retries, { style: 'dot' }],
  ['hookErrors-dot', runs.hookErrors, { style: 'dot' }],
  ['passes-narrow', runs.passes, {}, { columns: 40 }],
  ['failures-narrow', runs.failures, {}, { columns: 40 }],
  ['failures-colour', runs.failures, {}, { color: true }],
  ['hookErrors-colour', runs.hookErrors, {}, { color: true }],
];

for (const [name, run, options, surroundings] of cases) {
  test(`the report of ${name}`, async () => {
    const file = new URL(`fixtures/expected/${name}.txt`, import.meta.url);
    const report = (await play(run, pretty(options), surroundings))
      .toWellFormed()
      .replaceAll('\x1b[', '␛[');
    if (process.env.UPDATE_REPORTS) writeFileSync(file, report);
    assert.equal(report, readFileSync(file, 'utf8'));
  });
}

test('colour changes nothing but the colour', async () => {
  for (const run of Object.values(runs)) {
    const coloured = await play(run, pretty(), { color: true, columns: 60 });
    const plain = await play(run, pretty(), { columns: 60 });
    assert.notEqual(coloured, plain);
    assert.equal(stripVTControlCharacters(coloured), plain);
  }
});

test('one reporter value gives the same report for run after run', async () => {
  const reporter = pretty();
  assert.equal(await play(runs.hookErrors, reporter), await play(runs.hookErrors, reporter));
});

test('a run that ends with its suite open still gets its failures and verdict', async () => {
  const events = runs.retries.events.filter(event => event.type !== 'suite:end');
  assert.equal(await play({ events }, pretty()), await play(runs.retries, pretty()));
});

test('tests that name files of their own are listed under them', async () => {
  const events = runs.retries.events.map(event =>
    event.test?.title === 'lists charges'
      ? { ...event, test: { ...event.test, file: 'test/lists.js' } }
      : event,
  );
  assert.match(await play({ events }, pretty()), /\n {2}test\/lists\.js\n {2}✓ lists charges\n/);
});
