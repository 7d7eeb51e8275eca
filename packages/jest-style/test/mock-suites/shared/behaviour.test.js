// Each row is something that a runner does, and then what it gives: first by default, and then
// where the runners and versions that match a pattern differ.
const { runner } = require('./package.json');
const mocks = runner.startsWith('jest') ? jest : vi;
const THROWS = 'throws';
const spied = () => {
  const owner = { method: () => 'original' };
  const spy = mocks.spyOn(owner, 'method').mockReturnValue('mocked');
  owner.method();
  return { owner, spy };
};
const called = () => {
  const fn = mocks.fn(() => 'first').mockReturnValue('mocked');
  fn();
  return fn;
};
const fnAfter = undo => () => {
  const fn = called();
  undo(fn);
  return [fn.mock.calls.length, fn()];
};
const spyAfter = undo => () => {
  const { owner, spy } = spied();
  undo(spy);
  return [spy.mock.calls.length, owner.method(), owner.method === spy];
};
const faked = work => () => {
  mocks.useFakeTimers();
  const log = [];
  return work(log, (ms, then) => setTimeout(() => [log.push(ms), then?.()], ms));
};
const timeSources = () => ({
  Date,
  setImmediate,
  now: performance.now,
  nextTick: process.nextTick,
  module: require('node:timers/promises').setTimeout,
});

const RESETS_TO_NOTHING = 'jest|vitest[12]';
const rows = {
  'call order': [() => called().mock.invocationCallOrder, [1]],
  'a name': [
    () => mocks.fn().getMockName(),
    'vi.fn()',
    { jest: 'jest.fn()', 'vitest[123]': 'spy' },
  ],
  "a spy's name": [() => spied().spy.getMockName(), 'method', { jest: 'jest.fn()' }],
  'fn.mockReset': [
    fnAfter(fn => fn.mockReset()),
    [0, 'first'],
    { [RESETS_TO_NOTHING]: [0, undefined] },
  ],
  'fn.mockRestore': [fnAfter(fn => fn.mockRestore()), [0, 'first'], { jest: [0, undefined] }],
  'fn, clearAllMocks': [fnAfter(() => mocks.clearAllMocks()), [0, 'mocked']],
  'fn, restoreAllMocks': [
    fnAfter(() => mocks.restoreAllMocks()),
    [1, 'mocked'],
    { 'vitest[123]': [0, 'first'] },
  ],
  'spy, resetAllMocks': [
    spyAfter(() => mocks.resetAllMocks()),
    [0, 'original', true],
    { [RESETS_TO_NOTHING]: [0, undefined, true] },
  ],
  'spy.mockRestore': [spyAfter(spy => spy.mockRestore()), [0, 'original', false]],
  'spy, restoreAllMocks': [
    spyAfter(() => mocks.restoreAllMocks()),
    [1, 'original', false],
    { 'vitest[123]': [0, 'original', false] },
  ],
  'spying twice': [
    () => {
      const { owner } = spied();
      const again = mocks.spyOn(owner, 'method');
      const seen = [again.mock.calls.length, owner.method()];
      again.mockRestore();
      return [...seen, owner.method()];
    },
    [1, 'mocked', 'original'],
    { 'vitest[12]': [0, 'mocked', 'mocked'], vitest3: [0, 'mocked', 'original'] },
  ],
  'an empty mockImplementation': [
    () => spied().spy.mockImplementation()(),
    'original',
    { jest: undefined },
  ],
  'new on an arrow function': [
    () => new (mocks.fn(() => ({ a: 1 })))().a,
    1,
    { 'vitest[45]': THROWS },
  ],
  'new with mockReturnValue': [
    () => new (mocks.fn().mockReturnValue({ a: 1 }))().a,
    1,
    { 'vitest[45]': THROWS },
  ],
  'the result of an async mock': [
    async () => {
      const fn = mocks.fn(async () => 1);
      await fn();
      return fn.mock.results[0].value === 1;
    },
    false,
    { vitest1: true },
  ],
  'a getter': [
    () => {
      const owner = Object.defineProperty({}, 'size', { get: () => 1, configurable: true });
      const spy = mocks.spyOn(owner, 'size', 'get').mockReturnValue(2);
      const seen = owner.size;
      spy.mockRestore();
      return [seen, owner.size];
    },
    [2, 1],
  ],
  'a missing method': [() => mocks.spyOn({}, 'method'), THROWS],
  'an undefined method': [
    () => mocks.spyOn({ a: undefined }, 'a')(),
    THROWS,
    { 'vitest[123]': undefined },
  ],
  'time that passes by itself': [
    () => {
      if (runner !== 'jest27')
        mocks.useFakeTimers({ advanceTimers: true, shouldAdvanceTime: true });
      return new Promise(resolve => setTimeout(resolve, 1, 'passed'));
    },
    'passed',
  ],
  'a fake date beside a real one': [
    () => {
      const real = new Date(5);
      mocks.useFakeTimers().setSystemTime(5);
      expect(new Date()).toStrictEqual(real);
      return real instanceof Date;
    },
    true,
  ],
  "clearing an earlier clock's timer": [
    faked((_, later) => {
      const earlier = later(1);
      mocks.useRealTimers().useFakeTimers();
      later(1);
      clearTimeout(earlier);
      return mocks.getTimerCount();
    }),
    1,
  ],
  'what is faked': [
    () => {
      const real = timeSources();
      mocks.useFakeTimers();
      return Object.keys(real)
        .filter(name => real[name] !== timeSources()[name])
        .join();
    },
    'Date,setImmediate,now',
    { jest: 'Date,setImmediate,now,nextTick', 'vitest[12]': 'Date,setImmediate' },
  ],
  'faking twice': [
    faked((_, later) => later(1) && mocks.useFakeTimers().getTimerCount()),
    0,
    { 'jest27|vitest[123]': 1 },
  ],
  'pending timers': [
    faked(
      (log, later) => [later(1, () => later(20)), later(9), mocks.runOnlyPendingTimers(), log][3],
    ),
    [1, 9],
  ],
  'the next timer': [
    faked(
      (log, later) => [[1, 1, 2].map(ms => later(ms)), mocks.advanceTimersToNextTimer(), log][2],
    ),
    [1, 1],
  ],
  'timers without end': [faked(() => setInterval(() => {}, 1) && mocks.runAllTimers()), THROWS],
  'streams under fake timers': [
    faked(() => require('node:stream').Readable.from(['a']).toArray()),
    ['a'],
  ],
  'counting real timers': [() => mocks.getTimerCount(), THROWS, { jest: 0 }],
  'setting the real date': [
    () => [mocks.setSystemTime(5), Date.now() === 5][1],
    true,
    { jest: false },
  ],
};

for (const [title, [observe, usual, others = {}]] of Object.entries(rows)) {
  test(title, async () => {
    const [, expected] = Object.entries(others).find(([who]) => runner.match(who)) ?? [0, usual];
    const observed = await (async () => observe())().catch(() => THROWS);
    mocks.useRealTimers();
    expect(observed).toEqual(expected);
  });
}
