const RealDate = Date;
let log;
const later = (ms, then) => setTimeout(() => [log.push(ms), then?.()], ms);

beforeEach(() => {
  log = [];
  jest.useFakeTimers({ legacyFakeTimers: true });
});
afterEach(() => jest.clearAllTimers());

test('timers are mock functions, and Date is real', () => {
  clearTimeout(later(1));
  later(2);
  jest.advanceTimersByTime(2);
  expect([log, Date]).toEqual([[2], RealDate]);
  expect(setTimeout).toHaveBeenLastCalledWith(expect.any(Function), 2);
});

test('only the timers that are pending run, once each', () => {
  later(9);
  later(1, () => later(2));
  const interval = setInterval(() => log.push('again'), 3);
  jest.runOnlyPendingTimers();
  clearInterval(interval);
  expect([log, jest.getTimerCount()]).toEqual([[1, 'again', 9], 1]);
});

test('ticks and immediates run once: when told to, or else by themselves', async () => {
  process.nextTick(() => log.push('tick'));
  setImmediate(() => log.push('immediate'));
  jest.runAllImmediates();
  jest.runAllTicks();
  await new Promise(resolve => setImmediate(resolve));
  expect(log).toEqual(['immediate', 'tick']);
});
