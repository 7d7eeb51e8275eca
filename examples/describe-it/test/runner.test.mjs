import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';

const example = fileURLToPath(new URL('..', import.meta.url));
const dir = realpathSync(mkdtempSync(join(tmpdir(), 'describe-it-')));
after(() => rmSync(dir, { recursive: true }));

function cli(args, cwd = dir) {
  const env = { ...process.env, CI: 'true', NO_COLOR: '1', FORCE_COLOR: undefined };
  return spawnSync(process.execPath, [join(example, 'cli.js'), ...args], {
    cwd,
    env,
    encoding: 'utf8',
  });
}

/** Writes each source to a file, and runs them all. */
function run(...sources) {
  const api = new URL('../index.js', import.meta.url);
  const files = sources.map((source, index) => {
    const imports = `import { describe, it, before, after, beforeEach, afterEach } from '${api}';`;
    writeFileSync(join(dir, `${index}.mjs`), `${imports}\n${source}`);
    return `${index}.mjs`;
  });
  const { status, stdout, stderr } = cli([...files, '--reporter', '@gunner/reporter-json']);
  return { status, stderr, report: JSON.parse(stdout) };
}

test('the sample is printed by pretty', () => {
  const { status, stdout } = cli(['stack.spec.js'], example);
  assert.match(stdout, /with two items[\s\S]*gives the last one first/);
  assert.equal(status, 0);
});

test('any reporter works', () => {
  const { stdout } = cli(['stack.spec.js', '--reporter', '@gunner/reporter-junit'], example);
  assert.match(stdout, /<testcase [^>]*name="starts empty"/);
});

test('hooks run around nested tests', () => {
  const { stderr, status } = run(`
    const say = word => () => console.error(word);
    describe('outer', () => {
      before(say('before')); after(say('after'));
      beforeEach(say('each')); afterEach(say('done'));
      it('one', say('one'));
      describe('inner', () => { beforeEach(say('inner')); it('two', say('two')); });
    });`);
  assert.equal(stderr.replaceAll('\n', ' '), 'before each one done each inner two done after ');
  assert.equal(status, 0);
});

test('tests belong to their files, and so do top-level hooks', () => {
  const { report } = run(
    `beforeEach(() => { throw new Error('broken'); }); it('a', () => {});`,
    `describe('group', () => { it('b', () => {}); it.skip('c', () => {}); it('d'); });`,
  );
  assert.deepEqual(
    report.tests.map(({ file, path, title, status }) => [file, ...path, title, status].join(' ')),
    ['0.mjs a fail', '1.mjs group b pass', '1.mjs group c skip', '1.mjs group d todo'],
  );
});

test('a failed test is retried', () => {
  const { report, status } = run(
    `it('flaky', ({ attempt }) => { if (attempt < 2) throw new Error('again'); }, { retries: 1 });`,
  );
  assert.deepEqual([status, report.tests[0].attempts], [0, 2]);
});

const BROKEN = {
  'a timeout': [
    `it('a', () => new Promise(done => setTimeout(done, 60000)), { timeout: 10 });`,
    /GUNNER_TIMEOUT/,
  ],
  'a floating rejection': [`it('a', () => { Promise.reject(new Error('lost')); });`, /lost/],
  'a throw after the last test': [
    `it('a', () => { setImmediate(() => { throw new Error('late'); }); });`,
    /late/,
  ],
  'an early exit': [`it('a', () => process.exit(0));`, /process\.exit/],
  'only, in CI': [`it.only('a', () => {});`, /GUNNER_ONLY/],
  'no tests': ['', /GUNNER_NO_TESTS/],
  'a file that does not load': [`it('a', () => {}); throw new Error('typo');`, /typo/],
  'an async describe': [`describe('a', async () => { it('b', () => {}); });`, /cannot be async/],
};

for (const [problem, [source, reason]] of Object.entries(BROKEN)) {
  test(`${problem} fails the run`, () => {
    const { status, report } = run(source);
    assert.match(JSON.stringify([report.errors, report.tests.map(test => test.errors)]), reason);
    assert.deepEqual([status, report.ok], [1, false]);
  });
}
