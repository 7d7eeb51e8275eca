import { now } from '../host/clock';
import { isInspected } from '../host/inspector';
import type { Supervisor } from './options';
import type { Step } from './step';

/** Tells a supervisor how long users' code may block. With several steps open, the longest limit counts. */
export class Supervision {
  /** The open steps of suites, with their deadlines. */
  private readonly deadlines = new Map<Step, number>();
  /** Code that is paused at a breakpoint may block for ever. */
  private readonly inspected = isInspected();

  constructor(private readonly supervisor: Supervisor) {}

  /** A step is about to be called, or has a new limit. */
  calling(step: Step): void {
    const { limit } = step;
    const unlimited =
      this.inspected || limit === 0 || !Number.isFinite(limit) || step.attempt?.allowsOverrun(step);
    if (step.job)
      this.deadlines.set(step, unlimited ? Number.POSITIVE_INFINITY : step.limitStart + limit);
    if (step.job && this.deadlines.size > 1) this.tellLongest();
    else this.supervisor.calling(unlimited ? 0 : limit);
  }

  returned(step: Step): void {
    this.deadlines.delete(step);
    if (this.inspected) this.supervisor.calling(0);
    else if (step.job && this.deadlines.size > 0) this.tellLongest();
    else this.supervisor.returned();
  }

  private tellLongest(): void {
    let last = 0;
    for (const deadline of this.deadlines.values()) last = Math.max(last, deadline);
    this.supervisor.calling(Number.isFinite(last) ? Math.max(Math.ceil(last - now()), 1) : 0);
  }
}
