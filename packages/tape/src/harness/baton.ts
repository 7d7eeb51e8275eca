import type { EngineContext, InterruptCause } from '@gunner/core';
import { nextTick, nextTurn, now } from '../platform';
import type { Course } from '../test/course';

/**
 * The engine waits for one test's body at a time, and that test holds the baton. Passing it lets
 * the engine go on. It is passed at the very moment at which tape would start the next test, so the
 * last subtest keeps it while its parents tear down.
 */
export class Baton {
  private holder: Course | undefined;
  /** The tests whose callbacks are on the call stack. The next test waits until they return. */
  private readonly calling: { course: Course; passes: boolean }[] = [];
  /** Above 0 while the engine runs on our call, and so not in a microtask. */
  private driving = 0;
  /** The test whose time limit the engine is watching. */
  private limited: Course | undefined;
  /** The test that was last found waiting on an empty event loop, and how far it had got. */
  private suspect: string | undefined;

  /** The body of every test. */
  take(course: Course, context: EngineContext): Promise<never> | undefined {
    course.context = context;
    this.holder = course;
    this.limited = undefined;
    course.parent?.subtestStarted();
    if (course.parent) this.watchLimits();

    if (this.driving > 0 || !nextTick) {
      if (!this.call(course)) return new Promise(() => {});
      if (this.holder !== course) this.holder.context?.end();
      return undefined;
    }
    // In a microtask, a test's promises would overtake its `process.nextTick` callbacks.
    nextTick(() => this.call(course) && this.pass());
    return new Promise(() => {});
  }

  pass(): void {
    this.drive(() => this.holder?.context?.end(true));
  }

  ended(course: Course): void {
    const { parent } = course;
    if (course === this.limited) this.watchLimits();
    if (parent && !parent.subtestEnded()) return;
    const call = this.calling.findLast(other => other.course === course);
    if (call) call.passes = true;
    else if (parent) this.pass();
    else this.passNextTurn();
  }

  /** A test's time limit covers its subtests, so the engine gets whichever runs out first. */
  watchLimits(): void {
    let first: Course | undefined;
    let deadline = Number.POSITIVE_INFINITY;
    for (let course = this.holder; course; course = course.parent) {
      if (course.ended || !course.limit || course.limit.deadline > deadline) continue;
      first = course;
      deadline = course.limit.deadline;
    }
    if (!first && !this.limited) return;
    this.limited = first;
    this.holder?.context?.timeout(first ? Math.max(Math.ceil(deadline - now()), 1) : 0);
  }

  /** Words what the engine has found as tape would. Returns whether that settles it. */
  interrupt(error: unknown, cause: InterruptCause): boolean {
    const { holder, limited } = this;
    let open = holder;
    while (open?.ended) open = open.parent;

    if (cause === 'uncaught') (open ?? holder)?.crash(error);
    else if (cause === 'timeout') {
      if (limited) limited.timeOut();
      else open?.crash(error);
      this.watchLimits();
    } else if (cause === 'stall' && open) {
      // The first time, the test may be waiting for `beforeExit` itself.
      const progress = `${open.id}:${open.count}`;
      if (this.suspect === progress) open.stall();
      this.suspect = progress;
    } else return cause === 'exit' && !open;
    return true;
  }

  private drive(engine: () => unknown): void {
    this.driving++;
    try {
      engine();
    } finally {
      this.driving--;
    }
  }

  private passNextTurn(): void {
    const { holder } = this;
    nextTurn(() => this.holder === holder && this.pass());
  }

  /** Returns whether the next test is due. */
  private call(course: Course): boolean {
    const call = { course, passes: false };
    this.calling.push(call);
    try {
      course.test.run();
    } catch (error) {
      course.crash(error);
    }
    this.calling.pop();
    return call.passes;
  }
}
