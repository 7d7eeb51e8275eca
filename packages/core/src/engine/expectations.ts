import { nextTurn } from '../host/clock';
import { isForeignTo } from './current';
import type { TrackedExpectation } from './scope';
import type { Step } from './step';

interface Entry {
  readonly expectation: TrackedExpectation;
  /** Made by code that the step's test did not start. */
  readonly foreign: boolean;
  readonly settled: Promise<void>;
  failure?: { readonly error: unknown } | undefined;
}

/** Follows an expectation whose step has ended. */
export function trackLate(step: Step, expectation: TrackedExpectation): void {
  void expectation.outcome.then(async failure => {
    if (!failure) return;
    await nextTurn();
    if (!expectation.handled) step.fail(failure.error);
  });
}

/** A step's expectations that have failed or are pending. One that nobody handles fails the step. */
export class Expectations {
  private readonly entries: Entry[] = [];

  constructor(private readonly step: Step) {}

  get isEmpty(): boolean {
    return this.entries.length === 0;
  }

  add(expectation: TrackedExpectation): void {
    const entry: Entry = {
      expectation,
      foreign: isForeignTo(this.step),
      settled: expectation.outcome.then(failure => {
        entry.failure = failure;
      }),
    };
    this.entries.push(entry);
  }

  /** Waits for them all, as long as the step is open. */
  async settle(): Promise<void> {
    const { entries, step } = this;
    while (step.open && entries.length > 0) {
      for (const entry of entries) await entry.settled;
      const someHandled = entries.some(
        ({ failure, expectation }) => failure && expectation.handled,
      );
      for (const entry of entries.splice(0)) this.judge(entry);
      // What took a failure on may itself be left floating. Node says so when the loop turns.
      if (someHandled && !step.errors) await nextTurn();
    }
  }

  /** The step is ending. What has failed by now is its own failure, and the rest is late. */
  abandon(): void {
    for (const entry of this.entries.splice(0)) {
      if (entry.failure) this.judge(entry);
      else trackLate(this.step, entry.expectation);
    }
  }

  private judge({ failure, expectation, foreign }: Entry): void {
    if (!failure || expectation.handled) return;
    if (foreign && this.step.attempt) this.step.attempt.failedByOtherCode = true;
    this.step.fail(failure.error);
  }
}
