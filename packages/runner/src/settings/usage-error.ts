import { nearest } from '@gunner/core';

/** Wrong usage or configuration: the command prints the message and exits with 2. */
export class UsageError extends Error {
  readonly code = 'GUNNER_CONFIG';
}

/** It goes by the code, which a front end's `ConfigError` has too. Each bundle has its own copy of the class. */
export function isUsageError(thrown: unknown): thrown is Error {
  return Object(thrown).code === 'GUNNER_CONFIG';
}

/** A sentence that suggests the nearest choice, or else `fallback`. */
export function suggest(word: string, choices: Iterable<string>, fallback: string): string {
  const guess = nearest(word, choices);
  return guess === undefined ? fallback : `Did you mean ${guess}?`;
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
