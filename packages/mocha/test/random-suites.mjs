/** Numbers from 0 to 1 that depend on the seed alone. */
export function randomOf(seed) {
  let state = Math.imul(seed, 0x9e3779b1) >>> 0;
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return ((state ^ (state >>> 15)) >>> 0) / 2 ** 32;
  };
  return {
    chance: odds => next() < odds,
    pick: items => items[Math.floor(next() * items.length)],
    times: (most, make) => Array.from({ length: Math.floor(next() * (most + 1)) }, make),
  };
}

const FAILS = 'throw new Error("meant")';

/** The text of two Mocha files that share a root suite. Each test and hook calls `log`. */
export function randomFiles(seed) {
  const { chance, pick, times } = randomOf(seed);
  const hasOnly = chance(0.2);
  let count = 0;

  function body(name, action) {
    const current = hasOnly
      ? ''
      : ', this.currentTest?.title, this.currentTest?.isPassed(), this.currentTest?.isFailed()';
    const seen = `this.stored, this.timeout()${current}`;
    const store = chance(0.2) ? `this.stored = "${name}";` : '';
    const start = `log("${name}", ${seen}); ${store}`;
    const later = `${action.replace(FAILS, 'return done(new Error("meant"))')}; done()`;
    return pick([
      `function () { ${start} ${action} }`,
      `function () { ${start} ${action} }`,
      `async function () { ${start} await null; log("${name} goes on"); ${action} }`,
      `function (done) { ${start} ${later} }`,
      `function (done) { ${start} setImmediate(() => { log("${name} goes on"); ${later} }) }`,
    ]);
  }

  function hook(depth) {
    const kind = pick(['before', 'beforeEach', 'afterEach', 'after']);
    const name = `${kind} ${++count}`;
    const mishaps = [
      FAILS,
      `if (calls("${name}") === 2) ${FAILS}`,
      kind === 'afterEach' ? FAILS : 'this.skip()',
    ];
    const action = chance(depth === 0 ? 0.06 : 0.2) ? pick(mishaps) : '';
    return `${kind}(${body(name, action)});`;
  }

  const mark = () => (chance(0.1) ? '.skip' : hasOnly && chance(0.2) ? '.only' : '');

  function test() {
    const name = `test ${++count}`;
    if (chance(0.05)) return `it("${name}");`;
    const flaky = `if (calls("${name}") < 2) ${FAILS}`;
    const action = pick(['', '', '', FAILS, 'this.skip()', flaky, `this.retries(1); ${flaky}`]);
    return `it${mark()}("${name}", ${body(name, action)});`;
  }

  function suite(depth) {
    const setting = () =>
      pick([`this.retries(${pick([0, 1, 2])});`, `this.timeout(${60_000 + ++count});`]);
    const member = () =>
      pick([test, test, hook, hook, hook, setting, depth < 3 ? suite : test])(depth + 1);
    return `describe${mark()}("suite ${++count}", function () {\n${times(7, member).join('\n')}\n});`;
  }

  // Mocha runs the top-level tests of all files first, and Gunner those of each file, so only the first has any.
  const file = members => times(5, () => pick(members)(0)).join('\n');
  return [`${suite(0)}\n${file([suite, hook, test])}`, `${suite(0)}\n${file([suite, hook])}`];
}
