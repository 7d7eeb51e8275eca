import * as bank from './src/bank.js';
import { pay } from './src/billing.js';

test('a spy on an export is seen by importers', () => {
  const spy = vi.spyOn(bank, 'charge').mockReturnValue('spied');
  expect(pay(1)).toBe('spied');
  spy.mockRestore();
  expect(pay(1)).toBe('charged 1');
});

test('doMock holds for later imports, until doUnmock', async () => {
  vi.resetModules().doMock('./src/bank.js', () => ({ charge: () => 'late' }));
  expect((await import('./src/billing.js')).pay(1)).toBe('late');
  vi.resetModules().doUnmock('./src/bank.js');
  expect((await import('./src/billing.js')).pay(1)).toBe('charged 1');
  expect((await vi.importMock('./src/counter.js')).next()).toBeUndefined();
});

test('globals and variables are stubbed until they are put back', () => {
  vi.stubGlobal('stubbed', 1)
    .stubGlobal('stubbed', 2)
    .stubEnv('STUBBED', 'yes')
    .stubEnv('PROD', true);
  expect([
    globalThis.stubbed,
    process.env.STUBBED,
    import.meta.env.STUBBED,
    import.meta.env.PROD,
  ]).toEqual([2, 'yes', 'yes', true]);
  vi.unstubAllGlobals().unstubAllEnvs();
  expect(['stubbed' in globalThis, 'STUBBED' in process.env]).toEqual([false, false]);
});

test('waitFor moves a fake clock on, and gives the last error', async () => {
  vi.useFakeTimers();
  let ready = false;
  setTimeout(() => {
    ready = true;
  }, 3);
  await vi.waitFor(() => expect(ready).toBe(true), { interval: 1, timeout: 4000 });
  await expect(vi.waitFor(() => expect('a').toBe('b'), 5)).rejects.toThrow(/'a' to be 'b'/);
  await expect(vi.waitUntil(() => false, 5)).rejects.toThrow('Timed out in waitUntil!');
  vi.useRealTimers();
});

test('when answers by arguments', () => {
  const find = vi.fn(() => 'other');
  vi.when(find).calledWith(expect.any(Number)).thenReturn('number').thenReturnOnce('first');
  expect([find(1), find(2), find('a')]).toEqual(['first', 'number', 'other']);
});
