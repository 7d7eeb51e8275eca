import { isCI } from '@gunner/core';
import { fromStored, toStored } from '../print/text';

/** Which snapshots may be written: all that differ, those that are missing, or none. */
export type UpdateMode = 'all' | 'new' | 'none';

/** One test's use of a snapshot. */
export interface SnapshotUse {
  /** Stands for the test. The same value must be given for all of its attempts. */
  readonly test: unknown;
  /** The printed value. */
  readonly text: string;
  /** Forbids writing, as for a test that is expected to fail. */
  readonly readOnly?: boolean | undefined;
}

/** What came of comparing a text with its snapshot. A snapshot that will be written passes. */
export interface Comparison {
  readonly pass: boolean;
  readonly actual: string;
  /** Undefined if there is no snapshot yet. */
  readonly expected: string | undefined;
}

/** The rules by which one test file's snapshots are compared. */
export interface Rules {
  readonly update: UpdateMode;
  /** Whether white space at the start and end of a snapshot is ignored. */
  readonly trim?: boolean | undefined;
}

/** A comparison, and whether the snapshot is to be written. */
export interface Decision extends Comparison {
  readonly write: boolean;
}

export function decide(
  use: SnapshotUse,
  expected: string | undefined,
  matches: boolean,
  update: UpdateMode,
): Decision {
  const allowed = update === 'all' || (update === 'new' && expected === undefined);
  const write = !matches && allowed && !use.readOnly;
  return { pass: matches || write, write, actual: use.text, expected };
}

/** Decides on a snapshot that is kept in a template literal. */
export function decideOnStored(
  use: SnapshotUse,
  stored: string | undefined,
  { update, trim }: Rules,
): Decision {
  if (trim) return decide(use, stored?.trim(), stored?.trim() === use.text.trim(), update);
  return decide(use, stored && fromStored(stored), stored === toStored(use.text), update);
}

/** The usual mode: all with `gunner --update`, which sets `GUNNER_UPDATE`, and else none under CI. */
export function usualUpdateMode(): UpdateMode {
  if (/^(?:1|true)$/.test(process.env.GUNNER_UPDATE ?? '')) return 'all';
  return isCI() ? 'none' : 'new';
}

/** A failed comparison, in the form of an error's members. */
export interface Mismatch {
  readonly message: string;
  readonly actual?: string;
  readonly expected?: string;
  /** Tells the engine to show those two as they are, and not as quoted strings. */
  readonly printed?: true;
}

/** Says why a comparison failed, and what to do. Without a key, the snapshot is an inline one. */
export function mismatchOf({ actual, expected }: Comparison, key?: string): Mismatch {
  const snapshot = key === undefined ? 'inline snapshot' : `snapshot ${JSON.stringify(key)}`;
  if (expected === undefined) {
    const why = 'None is written under CI, or by a test that is expected to fail';
    return { message: `The ${snapshot} is missing. ${why}: run the test locally and commit it.` };
  }
  const advice = 'If the change is right, accept it with `gunner --update`.';
  const message = `The value differs from its snapshot.\nThat is the ${snapshot}. ${advice}`;
  return { message, actual, expected, printed: true };
}
