import name, { Account, charge, limits } from './src/bank.js';
import { pay } from './src/billing.js';

jest.mock('./src/bank.js');
jest.mock('node:fs');

test('functions become mocks, arrays are emptied and primitives stay', () => {
  expect([name(), limits.check(), Account.open()]).toEqual([undefined, undefined, undefined]);
  expect(limits).toMatchObject({ daily: 5, currencies: [] });
  charge.mockReturnValue('free');
  expect(pay(1)).toBe('free');
  expect(jest.isMockFunction(require('node:fs').readFileSync)).toBe(true);
});

test("instances record their own calls, and the prototype everyone's", () => {
  Account.prototype.balance.mockReturnValue(3);
  const [first, second] = [new Account(), new Account()];
  expect([first.balance(), second.balance()]).toEqual([3, 3]);
  expect(Account.mock.instances[0].balance).toHaveBeenCalledTimes(1);
  expect(Account.prototype.balance).toHaveBeenCalledTimes(2);
});

test('createMockFromModule makes a new mock', () => {
  expect(jest.createMockFromModule('./src/bank.js').charge).not.toBe(charge);
});
