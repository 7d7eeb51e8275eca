import type { ErrorData, StoredEvent, TestInfo } from '@gunner/core';
import type { Report } from '../workers/protocol';

/** What a run sends that a relay can take. */
export type Relayed = Exclude<Report, { type: 'limit' | 'coverage' | 'batch:done' }>;

type RunError = Extract<StoredEvent, { type: 'run:error' }>;

/** How one top-level test has fared. */
export interface Tally {
  readonly test: TestInfo;
  runs: number;
  /** The numbers of the runs in which it failed. */
  readonly failedIn: number[];
  /** Its events from the first run in which it failed, or else in which it passed. */
  events: readonly Relayed[];
}

/** The events of a run, where those of each top-level test that ended are in one piece. */
type Piece =
  Relayed | { readonly type: 'test'; readonly test: TestInfo; readonly events: Relayed[] };

const OUTCOMES = ['test:pass', 'test:fail', 'test:skip', 'test:todo'];

function piecesOf(reports: readonly Relayed[]): Piece[] {
  const pieces: Piece[] = [];
  let open: Extract<Piece, { type: 'test' }> | undefined;
  for (const report of reports) {
    if (report.type === 'test:start') open ??= { type: 'test', test: report.test, events: [] };
    // An error of the run is no part of the test that happened to be under way.
    if (!open || report.type === 'run:error') pieces.push(report);
    else {
      open.events.push(report);
      if (
        !OUTCOMES.includes(report.type) ||
        !('test' in report) ||
        report.test?.id !== open.test.id
      )
        continue;
      pieces.push(open);
      open = undefined;
    }
  }
  return pieces;
}

const noted = (error: ErrorData, note: string): ErrorData => ({
  ...error,
  message: `${error.message}\n\n${note}`,
});

/** Makes one run of many: each test is reported once, and as failed if it ever failed. */
export class Rounds {
  count = 0;
  private readonly tallies = new Map<string, Tally>();
  private readonly errors = new Map<
    string,
    { readonly event: RunError; readonly runs: Set<number> }
  >();
  /** The first run that came to its end, which gives the report its suites and its order. */
  private frame: readonly Piece[] | undefined;

  get failing(): Tally[] {
    return [...this.tallies.values()].filter(({ failedIn }) => failedIn.length > 0);
  }

  /** Takes in a run. `death` says how its process ended, if that is a failure which its events lack. */
  add(reports: readonly Relayed[], death: string | undefined): void {
    this.count++;
    const pieces = piecesOf(reports);
    if (reports.some(({ type }) => type === 'run:end')) this.frame ??= pieces;
    for (const piece of pieces) {
      if (piece.type === 'test') this.addTest(piece.test, piece.events);
      else if (piece.type === 'run:error') this.addError(piece);
    }
    if (death === undefined) return;
    const test = reports.findLast(report => report.type === 'test:start')?.test;
    const message = `The process of a run ${death}.${test ? ` The last test to start was "${test.title}".` : ''}`;
    const error: ErrorData = { name: 'Error', message, phase: 'run', code: 'GUNNER_LOST' };
    this.addError({ type: 'run:error', error, file: test?.file ?? null });
  }

  /** The events of the one run. */
  *events(): Iterable<StoredEvent> {
    const unreported = new Set(this.failing);
    for (const piece of this.frame ?? []) {
      const tally = piece.type === 'test' ? this.tallies.get(piece.test.id) : undefined;
      if (tally) unreported.delete(tally);
      for (const event of piece.type === 'test' ? (tally?.events ?? piece.events) : [piece]) {
        if (event.type === 'plan' || event.type === 'started' || event.type === 'run:error')
          continue;
        if (event.type !== 'test:fail' || event.test.id !== tally?.test.id) yield event;
        else {
          const text = `Failed in ${tally.failedIn.length} of ${tally.runs} runs.`;
          yield { type: 'log', stream: 'comment', text, test: event.test };
          yield event;
        }
      }
    }
    // A test whose title differs from run to run has no place among the suites of the first.
    for (const { test, events } of unreported) {
      const error = events.findLast(event => event.type === 'test:fail')?.errors[0];
      const note = `This is from the test "${test.title}", which not all runs have.`;
      if (error) yield { type: 'run:error', error: noted(error, note), file: test.file };
    }
    for (const { event, runs } of this.errors.values())
      yield {
        ...event,
        error: noted(event.error, `This happened in ${runs.size} of ${this.count} runs.`),
      };
  }

  private addTest(test: TestInfo, events: readonly Relayed[]): void {
    const outcome = events.at(-1)?.type;
    if (outcome !== 'test:pass' && outcome !== 'test:fail') return;
    const tally = this.tallies.get(test.id) ?? { test, runs: 0, failedIn: [], events };
    this.tallies.set(test.id, tally);
    tally.runs++;
    if (outcome === 'test:fail' && tally.failedIn.push(this.count) === 1) tally.events = events;
  }

  private addError(event: RunError): void {
    const key = `${event.file} ${event.error.message}`;
    const entry = this.errors.get(key) ?? { event, runs: new Set() };
    this.errors.set(key, entry);
    entry.runs.add(this.count);
  }
}
