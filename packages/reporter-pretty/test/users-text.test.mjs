// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they are what is tested
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { play } from '@gunner/core/testing';
import { pretty } from '@gunner/reporter-pretty';
import fc from 'fast-check';
import { error, runOf } from './fixtures/made-runs.mjs';

const textOf = pieces => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30 });
const CONTROLS = ['\x1b', '[', ']', '31', 'm', '2J', '\x1b[31m', '\x1b[2J', '\x07', '\\', '\0'];
const awkward = textOf([...CONTROLS, '\n', '\r', '\t', '\b', '\x9b', '\u202e', 'a', ' ', '😀']);

/** A run with generated text in every place that takes users' text. */
function runsWith(text, { file = text, logs = fc.array(text, { maxLength: 4 }) } = {}) {
  const texts = fc.array(text, { minLength: 8, maxLength: 8 });
  return fc.tuple(texts, file, logs, fc.nat(60)).map(([t, file, logs, column]) => {
    const location = { file, line: 1, column: column + 1 };
    const stack = `Error\n    at f${t[2]}`;
    const cause = error({ name: t[2], message: t[3], stack, location });
    const errors = [error({ message: t[4], expected: t[5], actual: t[6], cause })];
    const tests = [{ title: t[1], logs }, { title: t[1], errors }, { skip: t[7] }];
    return runOf(
      [
        { title: t[0], file, tests },
        { title: t[7], tests: [{}] },
      ],
      { [file]: t[3] },
    );
  });
}

const check = (runs, predicate) =>
  fc.assert(fc.asyncProperty(runs, fc.constantFrom('list', 'dot'), predicate), {
    seed: 1,
    numRuns: 200,
  });
const CONTROL = /[\0-\x08\x0b-\x1f\x7f-\x9f\u202e]/;

test('no control character reaches a pipe', () =>
  check(runsWith(awkward), async (run, style) => {
    const report = await play(run, pretty({ style }), { trace: true });
    assert.doesNotMatch(report, CONTROL);
    assert.ok(report.isWellFormed());
  }));

test('nothing but colours reaches a terminal', () =>
  check(runsWith(awkward), async (run, style) => {
    const report = await play(run, pretty({ style }), { trace: true, color: true, columns: 50 });
    assert.doesNotMatch(report.replace(/\x1b\[\d*m/g, ''), CONTROL);
    assert.ok(report.isWellFormed());
  }));

test('no line is wider than a narrow terminal', () => {
  const words = textOf(['word ', 'unbroken-stretch', '日本', '😀', 'e\u0301', ' ']);
  const width = line => line.replace(/[日本😀]/gu, 'xx').replaceAll('\u0301', '').length;
  const runs = runsWith(words, { file: fc.constant('a.js'), logs: fc.constant([]) });
  return check(fc.tuple(runs, fc.integer({ min: 24, max: 90 })), async ([run, columns], style) => {
    const report = await play(run, pretty({ style }), { columns });
    assert.deepEqual(
      report.split('\n').filter(line => width(line) > columns),
      [],
    );
  });
});

const logged = (logs, surroundings) => play(runOf([{ tests: [{ logs }] }]), pretty(), surroundings);

test('output reads the same wherever it was split into writes', async () => {
  const text = 'a \x1b[31mred\x1b[0m 😀\r\n\n\x1b]8;;x\x1b\\link\x1b]8;;\x1b\\\tend';
  const whole = await logged([text]);
  assert.match(whole, /^┌ works\n│ a red 😀\n│\n│ link\tend\n✓ works\n/);
  for (let at = 1; at < text.length; at++) {
    assert.equal(await logged([text.slice(0, at), text.slice(at)]), whole);
  }
});

test("a test's colours are kept in colour, and end with their line", async () => {
  assert.ok((await logged(['\x1b[41mred\n'], { color: true })).includes('\x1b[41mred\x1b[0m\n'));
});

test('output from outside a test says so', async () => {
  const log = { type: 'log', stream: 'stdout', text: 'hello' };
  const { events } = runOf([{ title: 'db', tests: [{}] }]);
  const report = await play({ events: events.toSpliced(2, 0, log).toSpliced(1, 0, log) }, pretty());
  assert.equal(
    report.slice(0, report.indexOf('✓')),
    '┌ outside any test\n│ hello\n\ndb\n  ┌ db, outside its tests\n  │ hello\n  ',
  );
});
