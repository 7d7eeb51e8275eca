import type { State, TestResult } from '@gunner/core';

// biome-ignore lint/suspicious/noExplicitAny: the types cannot see what a hook returned, and it must be usable.
type Level = any[];

/** What the `before` hooks of each level returned, in the order they ran. */
export interface LegacyState {
  readonly '@start': Level;
  readonly '@every': Level;
  readonly '@this': Level;
}

/** What an End hook gets. */
export interface LegacyEndState extends LegacyState {
  readonly '@results': readonly LegacyResult[];
}

/** A result, with the fields of the earlier form. */
export interface LegacyResult extends TestResult {
  /** The test's title. */
  readonly description: string;
  /** A test that did not run counts as `'fail'`. */
  readonly result: 'pass' | 'fail';
  /** The message of the first error, if there is one. */
  readonly error?: string;
}

export const legacyResult = (result: TestResult): LegacyResult => ({
  ...result,
  description: result.title,
  result: result.status === 'pass' ? 'pass' : 'fail',
  ...(result.errors[0] && { error: result.errors[0].message }),
});

/** Hooks are labelled with rising numbers, which is the order that `Object.values` keeps. */
export const legacyState = (state: State): LegacyState => ({
  '@start': Object.values(state['@start']),
  '@every': Object.values(state['@every']),
  '@this': Object.values(state['@this']),
});

export const legacyEndState = (state: State): LegacyEndState => ({
  ...legacyState(state),
  '@results': (state['@results'] ?? []).map(legacyResult),
});
