import type { InterruptCause } from '@gunner/core';
import { handlerCount, now } from '../platform';
import type { Course } from '../test/course';
import type { Baton } from './baton';

/** Has the engine watch tape's time limits, and words what the engine finds as tape would. */
export class Referee {
  private readonly limited = new Set<Course>();
  /** The test whose limit the engine has, and the test whose body it has it for. */
  private watch: { readonly course: Course; readonly holder: Course } | undefined;
  /** The test that was last found waiting on an empty event loop, and how far it had got. */
  private suspect: string | undefined;

  private readonly handlersBefore = { uncaught: 0, rejection: 0 };

  constructor(private readonly baton: Baton) {}

  /** A top-level test begins. An error handler that is added from now on is that test's own. */
  noteHandlers(): void {
    this.handlersBefore.uncaught = handlerCount('uncaught');
    this.handlersBefore.rejection = handlerCount('rejection');
  }

  limit(course: Course): void {
    this.limited.add(course);
    this.watchLimits();
  }

  /** A limit covers the test's subtests too, so the engine gets whichever runs out first. */
  watchLimits(): void {
    const { holder } = this.baton;
    if (!holder || (this.limited.size === 0 && !this.watch)) return;
    let first: Course | undefined;
    let deadline = Number.POSITIVE_INFINITY;
    for (const course of this.limited) {
      if (course.ended || !course.limit) this.limited.delete(course);
      else if (course.limit.deadline < deadline) {
        first = course;
        deadline = course.limit.deadline;
      }
    }
    if (first) holder.context?.timeout(Math.max(Math.ceil(deadline - now()), 1));
    else if (this.watch?.holder === holder) holder.context?.timeout(0);
    this.watch = first && { course: first, holder };
  }

  /** Returns whether that settles the matter, so that the engine is to go on waiting. */
  interrupt(error: unknown, cause: InterruptCause): boolean {
    const { awaited, holder } = this.baton;
    if (cause === 'uncaught' || cause === 'rejection') {
      const isExpected = handlerCount(cause) > this.handlersBefore[cause];
      if (!isExpected) (awaited ?? holder)?.crash(error);
    } else if (cause === 'timeout') {
      // Any other limit is the run's.
      if (this.watch) this.watch.course.timeOut();
      else awaited?.crash(error);
      this.watchLimits();
    } else if (cause === 'stall' && awaited) {
      // The first time, the test may be waiting for `beforeExit` itself.
      const progress = `${awaited.id}:${awaited.count}`;
      if (this.suspect === progress) awaited.stall();
      this.suspect = progress;
    } else return cause === 'exit' && !awaited;
    return true;
  }
}
