import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { outcomes, project, suite } from '../../runner/test/project.mjs';

const SNAP = '__snapshots__/a.test.js.snap';
const fixture = name => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const snapText = entries =>
  `// Gunner Snapshot v1\n${Object.entries(entries)
    .map(([key, text]) => `\nexports[\`${key}\`] = \`${text}\`;\n`)
    .join('')}`;

test('snapshots of version 1 still match, and are written alike today', async t => {
  const files = { 'a.test.js': fixture('version-1.cjs') };
  const stored = project(t, { ...files, [SNAP]: fixture('version-1.snap') });
  const fresh = project(t, files);
  const [read, written] = await Promise.all([
    stored.node(['a.test.js'], { CI: 'true' }),
    fresh.node(['a.test.js']),
  ]);
  assert.equal(read.code, 0, read.output);
  assert.doesNotMatch(read.output, /obsolete/);
  assert.equal(written.code, 0, written.output);
  assert.equal(fresh.read(SNAP), fixture('version-1.snap'));
});

test('each test keeps its snapshots through retries, concurrency, shuffling and filters', async t => {
  const code = `
    const late = (ms, value) => sleep(ms).then(() => value);
    gunner
      .group('twice', group => group.test('same', () => expect('first').matchesSnapshot()))
      .group('twice', group => group.test('same', () => expect('second').matchesSnapshot(), { tags: ['picked'] }))
      .test('retried', async (_, { attempt }) => {
        await expect(attempt).matchesSnapshot().catch(() => {});
        await expect(attempt).equal(2);
      }, { retries: 1 })
      .test('promises', () => [expect(late(20, 1)).matchesSnapshot(), expect(late(0, 2)).matchesSnapshot()])
      .group('together', group => group
        .test('slow', async () => expect(await late(20, 'slow')).matchesSnapshot())
        .test('quick', async () => expect(await late(0, 'quick')).matchesSnapshot()), { concurrency: 2 });`;
  const { gunner, report, read } = project(t, { 'a.test.js': suite(code) });
  const first = await gunner(['--shuffle=3']);
  assert.match(first.output, /a\.test\.js: wrote 7 snapshots/);
  const expected = snapText({
    'promises 1': 1,
    'promises 2': 2,
    'retried 1': 2,
    'together > quick 1': '"quick"',
    'together > slow 1': '"slow"',
    'twice > same #2.1 1': '"second"',
    'twice > same 1': '"first"',
  });
  assert.equal(read(SNAP), expected);

  assert.deepEqual(outcomes(await report(['--tag', 'picked', '-u'])), ['same: pass']);
  assert.equal(read(SNAP), expected);
});

test('under CI a missing snapshot fails, a changed one shows its diff, and nothing is written', async t => {
  const source = suite(`
    gunner.test('missing', () => expect(1).matchesSnapshot());
    gunner.test('missing inline', () => expect(1).matchesInlineSnapshot());
    gunner.test('changed', () => expect(2).matchesSnapshot());`);
  const stored = snapText({ 'changed 1': 1 });
  const { report, read } = project(t, { 'a.test.js': source, [SNAP]: stored });
  const { tests, code } = await report([], { CI: 'true' });
  const [missing, inline, changed] = tests.map(({ errors }) => errors[0]);
  assert.equal(code, 1);
  assert.match(missing.message, /snapshot "missing 1" is missing/);
  assert.match(inline.message, /inline snapshot is missing/);
  assert.match(changed.message, /differs .*\n.* snapshot "changed 1".*gunner --update/);
  assert.deepEqual([changed.actual, changed.expected, changed.location.line], ['2', '1', 5]);
  assert.deepEqual([read('a.test.js'), read(SNAP)], [source, stored]);
});

test('obsolete snapshots are reported, and removed only by -u after a whole, passing run', async t => {
  const kept = { 'expected to fail 1': 0, 'skipped [name] 1': 1, 'used 1': 1 };
  const stored = snapText({ ...kept, 'gone 1': 1 });
  const { gunner, read, exists } = project(t, {
    'a.test.js': suite(`
      gunner.test('used', () => expect(1).matchesSnapshot());
      gunner.test('expected to fail', () => expect(1).matchesSnapshot(), { failing: true });
      gunner.test('skipped', (_, { skip }) => skip());
      gunner.test('ends', async () => {
        if (process.env.END === 'fail') throw new Error('failed');
        if (process.env.END === 'cancel') await sleep(process.kill(process.pid, 'SIGTERM') && 5000);
      });`),
    [SNAP]: stored,
    'none.test.js': suite(`gunner.test('takes none', () => {});`),
    '__snapshots__/none.test.js.snap': snapText({ 'old 1': 1 }),
  });
  const [plain] = await Promise.all([
    gunner(),
    gunner(['a.test.js', '-u'], { END: 'fail' }),
    gunner(['a.test.js', '-u'], { END: 'cancel' }),
  ]);
  assert.equal(plain.code, 0, plain.output);
  assert.match(plain.output, /a\.test\.js has 1 obsolete snapshot.*\n.*"gone 1"/);
  assert.match(plain.output, /none\.test\.js has 1 obsolete snapshot/);
  assert.equal(read(SNAP), stored);

  await gunner(['-u', '--jobs', '2']);
  assert.equal(read(SNAP), snapText(kept));
  assert.equal(exists('__snapshots__/none.test.js.snap'), false);
});

test('an inline snapshot is written into TypeScript at its true place', async t => {
  const source = argument =>
    [
      `import { Gunner, expect } from 'gunner';`,
      'enum Size { Small }',
      'interface Cup { size: Size }',
      `new Gunner().test('cup', async () => {`,
      `  await expect(<Cup>{ size: Size.Small }).matchesInlineSnapshot(${argument});`,
      '});',
    ].join('\r\n');
  const { gunner, read } = project(t, { 'a.test.ts': source('') });
  assert.equal((await gunner()).code, 0);
  assert.equal(read('a.test.ts'), source('`\r\n    {\r\n      "size": 0,\r\n    }\r\n  `'));
});

test('the snapshot code is loaded only by the first snapshot', async t => {
  const { node } = project(t, {
    'a.js': suite(`
      const loaded = () => Object.keys(require.cache).some(path => path.includes('gunner.snapshot'));
      gunner.test('loads', async () => {
        await expect(loaded()).isFalse();
        await expect(1).matchesInlineSnapshot('1');
        await expect(loaded()).isTrue();
      }).run();`),
  });
  const { code, output } = await node(['a.js']);
  assert.equal(code, 0, output);
});
