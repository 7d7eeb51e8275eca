// What the page unpacks only when it shows an item.
import type { Phase, SourceLocation } from '@gunner/core';

/** How many items' details are packed together. */
export const DETAILS_PER_BLOCK = 200;

/** A place, with the source lines around it where the file could be read. */
export interface Excerpt extends SourceLocation {
  readonly firstLine: number;
  readonly lines: readonly string[];
}

export interface ShownError {
  readonly name: string;
  readonly message: string;
  readonly phase: Phase;
  readonly properties: readonly (readonly [name: string, value: string])[];
  readonly expected: string | undefined;
  readonly actual: string | undefined;
  /** The line that threw, and then the test's own. */
  readonly excerpts: readonly Excerpt[];
  readonly stack: string;
  readonly cause: ShownError | undefined;
  readonly errors: readonly ShownError[];
}

export interface ShownAttachment {
  readonly name: string;
  readonly type: string;
  readonly path: string | undefined;
  /** The number of the block with its bytes and their count, or why it was left out. */
  readonly content: { readonly block: number; readonly size: number } | string;
}

export interface Printed {
  readonly stream: 'stdout' | 'stderr' | 'comment';
  readonly text: string;
}

export interface Attempt {
  readonly errors: readonly ShownError[];
  readonly output: readonly Printed[];
  /** How many characters of output are left out. */
  readonly cut: number;
  readonly attachments: readonly ShownAttachment[];
}

export interface Details {
  /** The last one gave the outcome. */
  readonly attempts: readonly Attempt[];
  /** Why it was skipped or is to do, or that it failed as expected. */
  readonly note: string | undefined;
  /** Set where the report had no room for its errors. The item's `headline` is all there is of them. */
  readonly errorsLeftOut?: true;
}
