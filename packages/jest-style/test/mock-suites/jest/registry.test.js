import * as bank from './src/bank.js';
import { pay } from './src/billing.js';

test('a spy on an export is seen by importers', () => {
  const spy = jest.spyOn(bank, 'charge').mockReturnValue('spied');
  expect(pay(1)).toBe('spied');
  spy.mockRestore();
  expect(pay(1)).toBe('charged 1');
});

test('resetModules and isolateModules give new copies', () => {
  const next = () => require('./src/counter.js').next();
  const seen = [next(), next()];
  jest.isolateModules(() => seen.push(next()));
  seen.push(next());
  jest.resetModules();
  expect([...seen, next()]).toEqual([1, 2, 1, 3, 1]);
});

test('doMock holds for later imports, until dontMock', async () => {
  jest.resetModules().doMock('./src/bank.js', () => ({ charge: () => 'late' }));
  expect((await import('./src/billing.js')).pay(1)).toBe('late');
  jest.resetModules().dontMock('./src/bank.js');
  expect(require('./src/billing.js').pay(1)).toBe('charged 1');
});

test('a mock that has been made outlasts a new factory, and is shared with isolated modules', async () => {
  const mail = () => require('./src/mail.js');
  jest.resetModules().doMock('./src/mail.js', () => ({ version: 1 }));
  const first = mail();
  jest.doMock('./src/mail.js', () => ({ version: 2 }));
  await jest.isolateModulesAsync(async () => expect(mail()).toBe(first));
  jest.resetModules();
  expect(mail().version).toBe(2);
});

test('enableAutomock mocks every module of the project', () => {
  jest.resetModules().autoMockOn();
  expect(require('./src/counter.js').next()).toBeUndefined();
  jest.autoMockOff();
});

test('replaceProperty lasts until mocks are restored', () => {
  jest.replaceProperty(bank.limits, 'daily', 6).replaceValue(7);
  expect(bank.limits.daily).toBe(7);
  jest.restoreAllMocks();
  expect(bank.limits.daily).toBe(5);
  expect(() => jest.replaceProperty(bank.limits, 'check', 1)).toThrow(/function/);
});

test('a factory outlasts unmock, and a call of mock that has none', () => {
  jest.resetModules().doMock('./src/child.js', () => 'made');
  jest.dontMock('./src/child.js');
  expect(jest.requireMock('./src/child.js')).toBe('made');
  jest.resetModules().doMock('./src/child.js');
  expect(require('./src/child.js')).toBe('made');
});
