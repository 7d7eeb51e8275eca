import assert from 'node:assert/strict';
import { chmodSync, existsSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { runInline, scratch } from './scratch.mjs';

const snapText = (...lines) => `// Gunner Snapshot v1\n\n${lines.join('\n\n')}\n`;
const entry = (key, text) => `exports[\`${key}\`] = \`${text}\`;`;
const whole = { complete: true };

test('a file in which nothing changes is not written, and one that changes keeps its line ends', async t => {
  const { open, snap, read, write } = scratch(t);
  const original = `// by hand\r\nexports["a 1"] = "1"\r\n`;
  write(snap, original);
  const same = open('all');
  same.compare('a 1', { text: '1' });
  await same.save(whole);
  assert.equal(read(snap), original);

  const changed = open('all');
  changed.compare('a 1', { text: '2' });
  await changed.save(whole);
  assert.equal(read(snap), snapText(entry('a 1', 2)).replaceAll('\n', '\r\n'));
});

test('obsolete snapshots go only in a complete run that updates all, and the last takes its file', async t => {
  const { open, snap, read, write } = scratch(t);
  const original = snapText(entry('a 1', 1), entry('b 1', 2));
  write(snap, original);
  assert.deepEqual((await open('all').save({ complete: false })).removed, []);
  assert.deepEqual((await open('new').save(whole)).obsolete, ['a 1', 'b 1']);
  assert.equal(read(snap), original);

  await open('all').save({ ...whole, isSkipped: key => key === 'b 1' });
  assert.equal(read(snap), snapText(entry('b 1', 2)));
  await open('all').save(whole);
  assert.equal(existsSync(snap), false);
});

test('a retry takes its own keys again, and not those of a test beside it', async t => {
  const { open, snap, read } = scratch(t);
  const store = open('new');
  const take = (test, text) => store.compare(store.nextKey(test, 'same'), { test, text });
  take('first', 'lost');
  take('second', 'kept');
  take('first', 'lost too');
  store.forget('first');
  take('first', 'retried');
  await store.save(whole);
  assert.equal(read(snap), snapText(entry('same 1', 'retried'), entry('same 2', 'kept')));
});

test('two stores of one file keep what the other has added', async t => {
  const { open, snap, read } = scratch(t);
  const [one, other] = [open('new'), open('new')];
  one.compare('a 1', { text: '1' });
  other.compare('b 1', { text: '2' });
  await one.save(whole);
  await other.save(whole);
  assert.equal(read(snap), snapText(entry('a 1', 1), entry('b 1', 2)));
});

test('a damaged file, or one of a later version, is named and left alone', async t => {
  const { open, snap, read, write } = scratch(t);
  for (const [text, message] of [
    ['<<<<<<< HEAD\n', /a\.test\.js\.snap is not a valid snapshot file/],
    ['exports.a = 1', /is not a valid snapshot file/],
    ['// Gunner Snapshot v2\n', /version 2 of the snapshot format/],
  ]) {
    write(snap, text);
    const store = open('all');
    assert.throws(() => store.compare('a 1', { text: '1' }), message);
    await assert.rejects(store.save(whole), message);
    assert.equal(read(snap), text);
  }
});

test('an inline update changes nothing but the argument', async t => {
  const { open, testFile, read, write, folder } = scratch(t);
  const lines = (...calls) => `\uFEFF${calls.join('\n')}\n`;
  const target = join(folder, 'target.js');
  write(
    target,
    lines(
      `expect('é😀').inline(); expect('b').inline( 'old' /* ) */ );`,
      `expect('c').inline({ brace: '}' }, );`,
      `expect('d').inline(String.raw\`old\`); // .inline()`,
      `expect('e\\nf')`,
      `\t.inline(undefined);`,
    ),
  );
  chmodSync(target, 0o755);
  symlinkSync(target, testFile);
  const store = open('all');
  runInline(store, testFile, read(testFile));
  assert.equal((await store.save(whole)).written, 5);
  assert.equal(
    read(target),
    lines(
      "expect('é😀').inline(`é😀`); expect('b').inline( `b` /* ) */ );",
      "expect('c').inline({ brace: '}' }, `c`, );",
      "expect('d').inline(String.raw`d`); // .inline()",
      "expect('e\\nf')",
      '\t.inline(`\n\t\te\n\t\tf\n\t`);',
    ),
  );
  assert.equal(lstatSync(testFile).isSymbolicLink(), true);
  assert.equal(statSync(target).mode & 0o777, 0o755);
  assert.deepEqual(readdirSync(folder).sort(), ['a.test.js', 'target.js']);
});

test('an inline update that could damage the source is refused', async t => {
  const { open, testFile, read, write } = scratch(t);
  const call = `expect('new').inline('old');`;
  for (const [loaded, onDisk, message] of [
    [`const old = 'old'; expect('new').inline(old);`, undefined, /not a plain string/],
    [call, `\n${call}`, /has changed since it was loaded/],
    [call, call.replace('old', 'edited'), /has changed since it was loaded/],
    [call, Buffer.from(`${call} // \xe9`, 'latin1'), /as UTF-8/],
  ]) {
    write(testFile, onDisk ?? loaded);
    const before = read(testFile);
    const store = open('all');
    runInline(store, testFile, loaded);
    await assert.rejects(store.save(whole), message);
    assert.equal(read(testFile), before);
  }
});

test('one inline snapshot cannot take two values', t => {
  const { open, testFile } = scratch(t);
  for (const [update, argument] of [
    ['new', ''],
    ['all', `'a'`],
  ]) {
    const source = `for (const text of ['a', 'b']) expect(text).inline(${argument});`;
    assert.throws(() => runInline(open(update), testFile, source), /reached with different values/);
  }
});
