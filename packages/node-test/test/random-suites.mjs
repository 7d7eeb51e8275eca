import { randomOf } from '../../mocha/test/random-suites.mjs';

const FAILS = 'throw new Error("meant");';
const TURN = 'await new Promise(resolve => setImmediate(resolve));';

/** The text of a node:test file. Each test and hook calls `log`. */
export function randomFile(seed) {
  const { chance, pick, times } = randomOf(seed);
  // Marks that meet on one test are left out, since Node and Gunner rank them differently.
  const mark = pick(['skip', 'todo', 'expectFailure']);
  const hooksFail = mark === 'skip' ? 0.2 : 0;
  let count = 0;

  function body(name, action) {
    const start = `log("${name}", t.fullName);`;
    const later = action === FAILS ? 'done(new Error("meant"));' : `${action} done();`;
    return pick([
      `t => { ${start} ${action} }`,
      `async t => { ${start} ${TURN} log("${name} goes on"); ${action} }`,
      `(t, done) => { ${start} setImmediate(() => { log("${name} goes on"); ${later} }); }`,
    ]);
  }

  function hook(owner, kinds = ['before', 'beforeEach', 'afterEach', 'after'], odds = hooksFail) {
    const kind = pick(kinds);
    const passed = kind === 'afterEach' ? 'log(t.passed);' : '';
    return `${owner}${kind}(${body(`${kind} ${++count}`, chance(odds) ? FAILS : passed)});`;
  }

  function test(depth, call = pick(['test', 'it'])) {
    const name = `test ${++count}`;
    const options = chance(0.25) ? pick(['skip: true', `${mark}: true`, 'plan: 1']) : '';
    if (depth > 2 || chance(0.7)) {
      const planned = `t.plan(${pick([1, 2])}); t.assert.ok(true);`;
      const marks = mark === 'todo' ? ['t.todo();', `t.todo(); ${FAILS}`] : ['t.skip();'];
      const action = pick(['', '', FAILS, planned, ...marks]);
      return `${call}("${name}", { ${options} }, ${body(name, action)});`;
    }
    const hooks = times(3, () => hook('t.', ['beforeEach', 'afterEach', 'after']));
    const awaits = pick(['await ', 'await ', '']);
    const subtests = times(3, () => awaits + test(depth + 1, pick(['t.test', 't.test', 'test'])));
    const ending = awaits && chance(0.2) ? FAILS : '';
    const lines = [`log("${name}");`, ...hooks, ...subtests, ending];
    return `${call}("${name}", { ${options.replace(/^expect.*/, '')} }, async t => {\n${lines.join('\n')}\n});`;
  }

  function suite(depth) {
    const member = () =>
      pick([test, test, () => hook(''), () => hook(''), depth < 2 ? suite : test])(depth + 1);
    const start = chance(0.3) ? `async () => { ${TURN}` : '() => {';
    const form = chance(0.15) ? pick(['.skip', mark === 'todo' ? '.todo' : '']) : '';
    const lines = [
      ...times(3, member),
      test(depth + 1),
      ...times(3, member),
      chance(hooksFail / 2) ? FAILS : '',
    ];
    return `${pick(['describe', 'suite'])}${form}("suite ${++count}", ${start}\n${lines.join('\n')}\n});`;
  }

  const hooks = [
    ...times(1, () => hook('', ['before'], 0)),
    ...times(2, () => hook('', ['beforeEach', 'afterEach', 'after'], hooksFail / 3)),
  ];
  // Node runs a file's `after` hooks at the first top-level await, and Gunner at the file's end.
  const awaits = !hooks.some(text => text.startsWith('after(')) && chance(0.2) ? 'await ' : '';
  return [...hooks, test(0), ...times(5, () => awaits + pick([test, suite])(0))].join('\n');
}
