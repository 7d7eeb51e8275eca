import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { assertSameProgram, fixture } from './side-by-side.mjs';

const read = name => readFileSync(fixture(`same/${name}`), 'utf8');

for (const name of readdirSync(fixture('same'))) {
  test(`${name} runs as on tape`, async () => {
    const { stdout, stderr } = await assertSameProgram(read(name));
    assert.match(stdout, /^# tests [1-9]/m);
    assert.equal(stderr, '');
  });
}

test('the environment variables for printing act as on tape', async () => {
  const env = {
    NODE_TAPE_OBJECT_PRINT_DEPTH: '2',
    NODE_TAPE_MULTILINE_STRINGS: '1',
    TODO_IS_OK: '1',
  };
  await assertSameProgram(read('assertions.cjs'), env);
});

test('NODE_TAPE_STRICT_TIMEOUT acts as on tape', async () => {
  await assertSameProgram(read('timeouts.cjs'), { NODE_TAPE_STRICT_TIMEOUT: '1' });
});

const SOME_TESTS = `
  harness('a', t => { t.comment('c'); t.test('sub', st => { st.equal(1, 2); st.end(); }); t.plan(3); t.end(); });
  harness.skip('b');
  harness('c', { todo: 'why' }, async t => t.equal(1, 2));
  harness.onFinish(() => log('finished'));`;
const ROWS = `harness.createStream({ objectMode: true })
  .on('data', row => log(JSON.stringify(row, (key, value) => /^(at|file|line|column|functionName)$/.test(key) ? undefined : value)))
  .on('end', () => log('end'));`;
const TEXT = 'harness.createStream().pipe(process.stdout);';

const PROGRAMS = {
  only: `test('a', t => t.fail()); test.only('b', t => { test('c'); t.test('sub', st => st.end()); });
    try { test.only('d'); } catch (error) { log(error.message); }`,
  'only from inside a test': `test('a', t => { test.only('b', b => b.end()); t.end(); }); test('c');`,
  'wait and run': `test.wait(); test('a', t => t.end());
    setTimeout(() => { test.only('b', t => t.end()); test.run(); log('called'); }, 10);`,
  'a text stream': `const harness = test; ${TEXT} ${SOME_TESTS}`,
  'an object stream': `const harness = test; ${ROWS} ${SOME_TESTS}`,
  'a harness with a text stream': `const harness = test.createHarness(); ${TEXT} ${SOME_TESTS}`,
  'a harness with an object stream made last': `const harness = test.createHarness(); ${SOME_TESTS} ${ROWS}`,
  'a harness inside a test': `test('outer', t => { const harness = test.createHarness(); let text = '';
    harness.createStream().on('data', chunk => { text += chunk; }).on('end', () => { t.match(text, /# fail  1/, 'failed'); t.end(); });
    harness('inner', inner => { inner.fail(); inner.end(); }); });`,
  'tests that handle uncaught errors themselves': `
    test('a', t => { process.once('unhandledRejection', () => t.end()); Promise.reject(1); });
    test('b', t => { process.once('uncaughtException', () => t.end()); setImmediate(() => { throw 1; }); });`,
  'a plugin that replaces run': `
    test.Test.prototype.run = function () { this.emit('prerun'); if (!this._skip) this._cb(this); this._end(); };
    test('a', t => t.pass()); test.skip('b', t => t.fail());`,
  'an exit in mid-run': `test('a', t => t.test('sub', () => process.exit(0))); test.skip('b'); test('c');`,
  'an exit when a plan is just met': `test('a', t => { t.plan(1); t.pass(); process.exit(0); });`,
  'an exit between tests': `test('a', t => { t.end(); process.exit(0); }); test('b', t => t.end());`,
  'an exit after the last end': `test('a', t => { t.pass(); t.end(); process.exit(0); });`,
  'an exit in onFinish': `test('a', t => t.end()); test.onFinish(() => process.exit(0));`,
  'an exit in onFinish after a failure': `test('a'); test.onFinish(() => process.exit(0));`,
};

for (const [name, source] of Object.entries(PROGRAMS)) {
  test(`${name}: as on tape`, async () => {
    const { stdout, stderr } = await assertSameProgram(source);
    assert.notEqual(stdout, '');
    assert.equal(stderr, '');
  });
}
