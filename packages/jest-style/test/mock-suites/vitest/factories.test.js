import { source } from 'auto';
import * as bank from './src/bank.js';
import { loud, mail, pay, where } from './src/billing.js';

const { charge } = vi.hoisted(() => ({ charge: vi.fn(() => 'free') }));
vi.mock(import('./src/bank.js'), async original => ({ limits: (await original()).limits, charge }));
vi.mock('./src/mail.js');
vi.mock('auto');
vi.mock('shout', () => ({ default: text => `${text}!` }));
vi.mock('os', () => ({ hostname: () => 'here' }));

test('files, packages and built-in modules are replaced ahead of the imports', async () => {
  expect([pay(1), loud('a'), where(), bank.limits.daily]).toEqual(['free', 'a!', 'here', 5]);
  expect((await vi.importActual('./src/bank.js')).charge(1)).toBe('charged 1');
});

test('manual mocks are used', () => {
  expect([mail(), source]).toEqual(['manual', 'root mock']);
});

test('an export that the factory left out is an error', () => {
  expect(() => bank.Account).toThrow(/No "Account" export is defined/);
});

test('require is not affected', () => {
  expect(require('shout')('a')).toBe('A');
});

test("a factory's error is the cause of the import's", async () => {
  const cause = new Error('no counter');
  vi.doMock('./src/counter.js', () => Promise.reject(cause));
  const error = await import('./src/counter.js').catch(thrown => thrown);
  expect(error.message).toMatch('There was an error when mocking a module');
  expect(error.cause).toBe(cause);
});
