import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { loadSource } from '../../../test/project/source.mjs';
import { outcomes, passing, project, suite } from './project.mjs';

/** Code that gives 1 in the first run, 2 in the second, and so on. */
const RUN = `(require('fs').appendFileSync('runs', 'x'), require('fs').readFileSync('runs').length)`;
const lastArguments = ({ stdout }) =>
  stdout
    .trimEnd()
    .split('\n')
    .at(-1)
    .match(/'[^']*'|\S+/g)
    .map(word => word.replaceAll("'", ''));
const argumentsOf = ended => lastArguments(ended).slice(lastArguments(ended).indexOf('gunner') + 1);

describe('--repeat', { concurrency: 2 }, () => {
  test('reports each test once, as failed if it ever failed, and how often', async t => {
    const { report } = project(t, {
      'a.test.js': suite(`const run = ${RUN};
        gunner.test('steady', () => {}).test('flaky', () => expect(run).notEqual(2));
        gunner.test('random ' + run, () => expect(run).notEqual(3));`),
    });
    const ended = await report(['--repeat', '3']);
    assert.deepEqual(
      [ended.code, outcomes(ended)],
      [1, ['steady: pass', 'flaky: fail', 'random 1: pass']],
    );
    assert.match(ended.stderr, /failed 1 of 3 {2}a\.test\.js › flaky/);
    assert.match(ended.errors[0].message, /"random 3"/);
    const again = await report(['--repeat=2', '--failed']);
    assert.deepEqual([again.code, /No test failed in 2 runs/.test(again.stderr)], [0, true]);
  });

  test('a run that dies fails the whole, and --bail ends the repeats', async t => {
    const { report, read } = project(t, {
      'a.test.js': `require('node:test').test('dies', () => { if (${RUN} === 2) process.kill(process.pid, 'SIGKILL'); });`,
    });
    const { code, errors } = await report(['--repeat', '5', '--bail']);
    assert.deepEqual([code, read('runs')], [1, 'xx']);
    assert.match(errors[0].message, /killed by SIGKILL.*"dies".*1 of 2 runs/s);
  });
});

describe('gunner bisect', { concurrency: 2 }, () => {
  test('the search finds any set of causes, and no more', async () => {
    const { fewest } = loadSource('runner/src/bisect/fewest.ts');
    const items = [...Array(7).keys()];
    for (let bits = 0; bits < 2 ** items.length; bits++) {
      const causes = items.filter(item => bits & (1 << item));
      assert.deepEqual(
        await fewest(items, async part => causes.every(one => part.includes(one))),
        causes,
      );
    }
  });

  test('names two causes that are needed together, and ends with a command that fails', async t => {
    const { gunner, report } = project(t, {
      'a.test.js': suite(
        `gunner.test('idle', () => {}).test('sets (x)', () => { globalThis.x = 1; });`,
      ),
      'b.test.js': passing('b'),
      'c.test.js': suite(
        `gunner.test('sets y', () => { globalThis.y = 1; }).test('victim', () => expect(globalThis.x + globalThis.y).notEqual(2));`,
      ),
    });
    const ended = await gunner(['bisect', '--repeat=1']);
    assert.match(
      ended.stdout,
      /victim\nfails after:\n {2}a\.test\.js › sets \(x\)\n {2}c\.test\.js › sets y\n\n/,
    );
    assert.deepEqual(outcomes(await report(argumentsOf(ended))), [
      'sets (x): pass',
      'sets y: pass',
      'victim: fail',
    ]);
    assert.equal(ended.code, 1);
  });

  test("takes a seed, and finds a file of Mocha's whose loading is enough", async t => {
    const { gunner } = project(t, {
      '.mocharc.json': '{}',
      'test/a.js': "it('victim', () => require('assert').ok(!globalThis.x));",
      'test/z.js': "globalThis.x = 1; it('z', () => {});",
    });
    const { stdout } = await gunner(['bisect', '--shuffle=7', '--repeat=1']);
    assert.match(stdout, /test\/z\.js \(loading it is enough\).*-t victim .*--shuffle=7\n$/s);
  });

  test('says when a test is merely flaky, or fails alone too', async t => {
    const { gunner } = project(t, {
      'a.test.js': suite(
        `gunner.test('flaky', () => expect(${RUN}).notEqual(1)).test('broken', () => expect(1).equal(2));`,
      ),
    });
    const { stdout } = await gunner(['bisect', '--repeat=1']);
    assert.match(stdout, /› flaky\n.*It is flaky.*--repeat=20.*› broken\nIt fails alone too/s);
  });
});
