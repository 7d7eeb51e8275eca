import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { comparable, node, OURS, project, runProgram } from './side-by-side.mjs';

const SUITE = `const test = require('tape');
test('sums', t => {
  console.log('printed');
  t.test('wrong', st => { st.deepEqual([1], [2]); st.end(); });
  t.test('under its plan', st => { st.plan(1); setImmediate(st.end); });
  t.test('skipped', { skip: 'why' });
  t.end();
});
test('allowed', { todo: true }, t => { t.fail(); t.end(); });`;

const OUTCOMES = `events => events.on('*', (type, { test, errors = [], reason }) => {
  if (/^test:(pass|fail|skip)/.test(type))
    console.error(JSON.stringify([type, test.file, test.title, errors[0]?.message ?? reason]));
})`;
const outcomesOf = ({ stderr }) => stderr.trim().split('\n').map(JSON.parse);

function configured(options, suite = SUITE) {
  const cwd = project({
    'suite.js': suite,
    'setup.js': `const { junit } = require('@gunner/reporter-junit');
      require('tape').configure(${options});`,
  });
  return node([OURS.command, '-r', './setup', 'suite.js'], cwd).then(result => ({
    ...result,
    cwd,
  }));
}

test('a reporter hears of each test and subtest', async () => {
  assert.deepEqual(outcomesOf(await configured(`{ reporter: ${OUTCOMES} }`)), [
    ['test:fail', 'suite.js', 'wrong', 'should be deeply equivalent'],
    ['test:fail', 'suite.js', 'under its plan', 'plan != count'],
    ['test:skip', 'suite.js', 'skipped', 'why'],
    ['test:fail', 'suite.js', 'sums', '2 of its 3 subtests failed.'],
    ['test:pass', 'suite.js', 'allowed', null],
  ]);
});

test('JUnit in a file leaves the TAP as it is', async () => {
  const [plain, both] = await Promise.all([
    configured('{}'),
    configured(`{ reporter: junit({ output: 'out.xml' }) }`),
  ]);
  assert.equal(comparable(both.stdout), comparable(plain.stdout));
  const xml = readFileSync(join(both.cwd, 'out.xml'), 'utf8');
  assert.match(xml, /should be deeply equivalent/);
  assert.match(xml, /suite\.js:4/);
  assert.match(xml, /printed/);
});

test('a reporter on standard output takes the place of the TAP', async () => {
  const { code, stdout } = await configured('{ reporter: junit() }');
  assert.match(stdout, /^<\?xml[\s\S]*<\/testsuites>\n$/);
  assert.equal(code, 1);
});

test("the run's timeout and retries apply", async () => {
  const result = await configured(
    `{ reporter: ${OUTCOMES}, timeout: 20, retries: 1 }`,
    `const test = require('tape'); let tries = 0;
    test('flaky', t => { t.equal(++tries, 2); t.end(); });
    test('hangs', t => { const timer = setInterval(() => {}, 1000); t.teardown(() => clearInterval(timer)); });`,
  );
  const [flaky, hangs] = outcomesOf(result);
  assert.equal(flaky[0], 'test:pass');
  assert.match(hangs[3], /timed out after 20 ms/);
});

test('configure after the first test says that it is too late', async () => {
  const { code, stdout } = await runProgram(`test(t => t.end()); test.configure({});`);
  assert.match(stdout, /configure\(\) came too late/);
  assert.equal(code, 1);
});

test('the default and the named exports work from import', async () => {
  const cwd = project({
    'suite.mjs': `import tape, { test, skip, Test } from 'tape';
      test('a', t => { t.ok(t instanceof Test && tape === test && tape.test.skip === skip); t.end(); });`,
  });
  assert.match((await node(['suite.mjs'], cwd)).stdout, /^ok 1 /m);
});

test('in a run that loads files, what tape keeps for a process is kept for a file', async () => {
  const head = "const test = require('tape'); const note = global.note;";
  const cwd = project({
    'filtered.js': `${head} test.only('unwanted', t => t.end()); test.onFinish(() => note('finished filtered'));`,
    'only.js': `${head} test('left out'); test.only('chosen', t => t.end()); test.onFinish(() => note('finished only'));`,
    'waits.js': `${head} test.wait(); test('waits', t => t.end()); setTimeout(() => { note('run'); test.run(); }, 5);`,
    'streams.js': `${head} test.createStream().on('data', note); test('streams', t => t.end());`,
    'subtests.js': `${head} test('parent', async t => { t.test('early', st => st.end());
      await new Promise(resolve => setTimeout(resolve, 5)); t.test('late', st => st.end()); });`,
    'main.js': `const notes = []; global.note = text => void notes.push(text);
      const run = require('@gunner/core').startRun({
        reporter: events => events.on('test:pass', ({ test }) => note(test.file + ' ' + test.title)),
      });
      (async () => {
        for (const file of process.argv.slice(2)) {
          await run.load(file, () => require('./' + file), { filter: test => test.title !== 'unwanted' });
        }
        await run.end();
        console.log(JSON.stringify(notes));
      })();`,
  });
  const files = ['filtered.js', 'only.js', 'waits.js', 'streams.js', 'subtests.js'];
  const { code, stdout } = await node(['main.js', ...files], cwd);
  assert.deepEqual(JSON.parse(stdout), [
    ...['finished filtered', 'only.js chosen', 'finished only', 'run', 'waits.js waits'],
    ...['TAP version 13\n', '# streams\n', 'streams.js streams'],
    ...['\n1..0\n', '# tests 0\n', '# pass  0\n', '\n# ok\n'],
    ...['subtests.js early', 'subtests.js late', 'subtests.js parent'],
  ]);
  assert.equal(code, 0);
});
