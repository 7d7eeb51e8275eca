import { readFileSync } from 'node:fs';
import name, { Account, charge, limits } from './src/bank.js';
import { pay } from './src/billing.js';
import { next, Overflow, overflow } from './src/counter.js';

vi.mock('./src/bank.js');
vi.mock('./src/counter.js', { spy: true });
vi.mock('node:fs');

test('functions become mocks, arrays are emptied and primitives stay', () => {
  expect([name(), limits.check(), Account.open()]).toEqual([undefined, undefined, undefined]);
  expect(limits).toMatchObject({ daily: 5, currencies: [] });
  charge.mockReturnValue('free');
  expect(pay(1)).toBe('free');
  expect(vi.isMockFunction(readFileSync)).toBe(true);
});

test("instances record their own calls, and the prototype everyone's", () => {
  Account.prototype.balance.mockReturnValue(3);
  const [first, second] = [new Account(), new Account()];
  expect([first.balance(), second.balance()]).toEqual([3, 3]);
  expect(first.balance).toHaveBeenCalledTimes(1);
  expect(Account.prototype.balance).toHaveBeenCalledTimes(2);
});

test('with spy, functions keep working', () => {
  expect(next()).toBe(1);
  expect(next).toHaveBeenCalledOnce();
  expect(overflow()).toBeInstanceOf(Overflow);
  expect(new Error()).not.toBeInstanceOf(Overflow);
});
