import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { play, runs } from '@gunner/core/testing';
import { junit } from '@gunner/reporter-junit';
import { findAll, parseXml } from './read-xml.mjs';

/** A run of tests, each `{ message, printed, attachments }`. One with a message fails. */
function runOf(tests) {
  const suite = { id: 's', title: 's', path: [], file: 'test/a.test.js', parent: null };
  const events = tests.flatMap(({ message, printed, attachments }, index) => {
    const test = {
      ...suite,
      id: `t${index}`,
      title: `t${index}`,
      path: ['s'],
      suite: 's',
      tags: [],
    };
    const errors = message ? [{ name: 'Error', message, phase: 'test' }] : [];
    const type = message ? 'test:fail' : 'test:pass';
    return [
      { type: 'test:start', test },
      ...(printed ? [{ type: 'log', stream: 'stdout', text: printed, test }] : []),
      { type, test, duration: 1, attempts: 1, errors, attachments },
    ];
  });
  const [start, end] = [runs.passes.events[0], runs.passes.events.at(-1)];
  const suiteEnd = { type: 'suite:end', suite, duration: 1 };
  return { events: [start, { type: 'suite:start', suite }, ...events, suiteEnd, end] };
}

const outputs = xml => findAll(parseXml(xml), 'system-out').map(({ text }) => text);
const many = (length, test) => Array.from({ length }, () => test);
const shot = { name: 'page', type: 'image/png', path: 'shots/page.png' };
const note = { name: '../a note', type: 'text/plain', body: 'é <b>' };

test("under GitLab, files and attachments are named from the repository's root", async t => {
  Object.assign(process.env, { GITLAB_CI: 'true', CI_PROJECT_DIR: '/' });
  t.after(() => delete process.env.GITLAB_CI);
  const xml = await play(runOf([{ printed: 'text', attachments: [note, shot] }]), junit());
  const [suite] = parseXml(xml).children;
  for (const { attributes } of [suite, suite.children[0]]) {
    assert.equal(attributes.file, 'project/test/a.test.js');
  }
  assert.match(outputs(xml)[0], /^\[\[ATTACHMENT\|project\/shots\/page.png\]\]\ntext.*é <b>\n$/);
});

test('elsewhere links are absolute, and a body is saved beside the report', async t => {
  const folder = mkdtempSync(join(tmpdir(), 'gunner-junit-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const bytes = { name: 'raw', type: 'image/gif', body: 'AAEC', encoding: 'base64' };
  const run = runOf([{ attachments: [note, shot, bytes] }]);
  const [text] = outputs(await play(run, junit({ output: join(folder, 'junit.xml') })));
  const links = [...text.matchAll(/^\[\[ATTACHMENT\|(.+)\]\]$/gm)].map(([, path]) => path);
  assert.deepEqual(links, [
    resolve('/project/shots/page.png'),
    join(folder, 'junit-attachments/1-raw.gif'),
    join(folder, 'junit-attachments/2-.._a_note.txt'),
  ]);
  assert.deepEqual([...readFileSync(links[1])], [0, 1, 2]);
  assert.equal(readFileSync(links[2], 'utf8'), note.body);
});

test('output has one budget, in bytes as written, and failures get theirs first', async () => {
  const printed = `${'€'.repeat(99)}<`.repeat(2000);
  const run = runOf([...many(60, { printed }), { printed: 'short' }, { printed, message: 'no' }]);
  const xml = await play(run, junit());
  const texts = outputs(xml);
  assert.ok(Buffer.byteLength(xml) < 10_100_000);
  assert.match(texts[0], /^[€<]{10000,}… \(cut here, \d+ more characters\)$/);
  assert.deepEqual(texts.slice(-2), ['short', printed]);
});

test("long errors are cut too, so that the report stays under GitLab's 30 MB", async () => {
  const xml = await play(
    runOf(many(400, { message: '€'.repeat(20_000), printed: 'why' })),
    junit(),
  );
  assert.ok(Buffer.byteLength(xml) < 30_000_000);
  assert.equal(xml.match(/<\/failure>\s*<system-out>why</g).length, 400);
});
