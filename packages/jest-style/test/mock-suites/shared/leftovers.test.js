// A copy of this file runs too, so whichever is second sees what the first has left.
const os = require('node:os');
const mocks = typeof vi === 'undefined' ? jest : vi;

test('starts clean, and leaves everything mocked', () => {
  expect([setTimeout.clock, Date.isFake, process.nextTick.clock]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect([setTimeout, os.uptime, Math.random].map(mocks.isMockFunction)).toEqual([
    false,
    false,
    false,
  ]);
  mocks.useFakeTimers();
  mocks.spyOn(globalThis, 'setTimeout');
  mocks.useRealTimers();
  mocks.restoreAllMocks();
  mocks.spyOn(os, 'uptime');
  mocks.spyOn(Math, 'random');
  mocks.useFakeTimers();
});
