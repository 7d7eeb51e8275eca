import type { EngineOptions, Outline, StoredEvent, TestInfo } from '@gunner/core';
import type { Counts } from '@gunner/coverage';
import type { Batch, BatchResult, Setup } from '../execute/batch';

/** How long a process waits after its last test for late errors, in milliseconds. */
export const LINGER = 1000;

/** A worker writes lines of JSON to one descriptor, and reads them from the other. */
export const REPORTS_FD = 3;
export const ORDERS_FD = 4;

/** The options that decide how tests are chosen and run, in whichever process. */
export type TestOptions = Pick<
  EngineOptions,
  | 'timeout'
  | 'retries'
  | 'bail'
  | 'tags'
  | 'seed'
  | 'allowOnly'
  | 'concurrency'
  | 'failOnLeaks'
  | 'locations'
> & {
  grep: RegExp | undefined;
};

export interface WorkerSetup extends Setup {
  readonly options: TestOptions;
}

/** From the command to a worker. A pattern does not survive JSON, so it travels in its parts. */
export type Order =
  | { type: 'setup'; setup: WorkerSetup; grep: [source: string, flags: string] | undefined }
  | { type: 'batch'; batch: Batch }
  | { type: 'stop'; reason: string }
  | { type: 'cancel' }
  | { type: 'end' };

/** From a worker to the command. */
export type Report =
  | StoredEvent
  | { type: 'plan'; outline: Outline; later: readonly Outline[] | undefined }
  | { type: 'started'; test: TestInfo }
  | { type: 'coverage'; counts: Counts }
  | { type: 'limit'; ms: number }
  | { type: 'batch:done'; result: BatchResult };

/** Makes a function that takes text in pieces, and hands on each whole line. */
export function lineReader(onLine: (line: string) => void): (text: string) => void {
  let partial = '';
  return text => {
    const lines = text.split('\n');
    lines[0] = partial + lines[0];
    partial = lines.pop() ?? '';
    for (const line of lines) onLine(line);
  };
}
