// Jest awaits promises of its own between the functions that it calls, and suites lean on that: a
// promise that nothing awaits has settled by the next hook or test. Timers do not get their turn.
// The numbers are the turns of the microtask queue that Jest 27 to 30 were seen to take, at least.

/** After each hook and each test's body. */
export const TURNS_AFTER_CALL = 16;
/** Besides those, from one test to the next. */
export const TURNS_BETWEEN_TESTS = 30;

export async function passTurns(count: number): Promise<void> {
  for (let turn = 0; turn < count; turn++) await undefined;
}
