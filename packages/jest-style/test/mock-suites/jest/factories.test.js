import { source } from 'auto';
import { charge } from './src/bank.js';
import { loud, mail, pay, where } from './src/billing.js';

jest.mock('./src/bank.js', () => ({
  ...jest.requireActual('./src/bank.js'),
  charge: jest.fn(() => 'free'),
}));
jest.mock('./src/mail.js');
jest.mock('shout', () => text => `${text}!`);
jest.mock('os', () => ({ hostname: () => 'here' }));
jest.mock('nowhere', () => ({ virtual: true }), { virtual: true });

test('files, packages and built-in modules are replaced ahead of the imports', () => {
  expect([pay(1), loud('a'), where()]).toEqual(['free', 'a!', 'here']);
  expect(charge).toHaveBeenCalledWith(1);
  expect(jest.requireMock('./src/bank.js').charge).toBe(charge);
  expect(jest.requireActual('./src/bank.js').charge(1)).toBe('charged 1');
  expect(require('nowhere').virtual).toBe(true);
});

test("manual mocks are used, and a package's without being asked for", () => {
  expect([mail(), source]).toEqual(['manual', 'root mock']);
  expect(jest.requireActual('auto').source).toBe('package');
});

test('a module that does not exist cannot be mocked', () => {
  expect(() => jest.doMock('./missing.js', () => ({}))).toThrow(/missing\.js/);
});
