import type { EngineContext } from '@gunner/core';
import { nextTick, nextTurn } from '../platform';
import type { Course } from '../test/course';

/** What the baton needs of its harness. */
export interface Track {
  /** Whether the run starts no more tests. */
  isStopped(): boolean;
  /** Whether a top-level test is still to come. */
  hasMore(): boolean;
  /** Gives the engine a subtest of a test that it has open. */
  handOver(subtest: Course): void;
  /** Announces a subtest that starts after the engine has closed its parent. */
  announce(subtest: Course): void;
  holderChanged(): void;
}

/**
 * The engine waits for one body at a time, and that test holds the baton. It is passed at the very
 * moment at which tape would start another test, so a last subtest keeps it while its parents end.
 *
 * tape may move on from a test that is not over, as when its parent calls `end` meanwhile. That
 * test is a stray: the engine has closed it, and what fails in it from then on fails the run.
 */
export class Baton {
  holder: Course | undefined;
  private strays: Course[] = [];
  /** The last test keeps the baton until the strays are over. */
  private awaitsStrays = false;
  /** The tests whose callbacks are on the call stack. Their successors wait until they return. */
  private readonly calling: { readonly course: Course; successorDue: boolean }[] = [];
  /** Above 0 while the engine runs on our call, and so not in a microtask. */
  private driving = 0;

  constructor(private readonly track: Track) {}

  /** The tests that the engine has open, innermost first. */
  get line(): Course[] {
    const line = [];
    for (let course = this.holder; course; course = course.parent) line.push(course);
    return line;
  }

  /** The test that is being waited for. */
  get awaited(): Course | undefined {
    const { line, strays } = this;
    return line.find(course => !course.ended) ?? [...strays, ...line].findLast(isUnsettled);
  }

  /** The body of every test. */
  take(course: Course, context: EngineContext): Promise<never> | undefined {
    course.context = context;
    this.holder = course;
    this.track.holderChanged();
    if (this.driving > 0 || !nextTick) this.start(course, false);
    // In a microtask, a test's promises would overtake its `process.nextTick` callbacks.
    else nextTick(() => this.start(course, true));
    return this.holder === course ? new Promise(() => {}) : undefined;
  }

  startSubtest(parent: Course): void {
    const sibling = this.calling.findLast(({ course }) => course.parent === parent);
    if (sibling) sibling.successorDue = true;
    else this.nextSubtest(parent, true);
  }

  ended(course: Course): void {
    if (course.parent) {
      course.parent.subtestEnded();
      return;
    }
    const call = this.calling.findLast(other => other.course === course);
    if (call) call.successorDue = true;
    else this.leaveNextTurn(course);
  }

  /** A stray may be over now. */
  review(): void {
    if (!this.awaitsStrays) return;
    this.awaitsStrays = false;
    this.leaveNextTurn(this.line.at(-1));
  }

  private start(course: Course, now: boolean): void {
    if (!this.call(course)) return;
    if (course.parent) this.nextSubtest(course.parent, now);
    else this.leave(now);
  }

  /** Returns whether the test's successor is due. */
  private call(course: Course): boolean {
    const call = { course, successorDue: false };
    this.calling.push(call);
    try {
      course.test.run();
    } catch (error) {
      course.crash(error);
    }
    this.calling.pop();
    return call.successorDue;
  }

  private nextSubtest(parent: Course, now: boolean): void {
    if (this.track.isStopped()) {
      this.pass(now);
      return;
    }
    for (let subtest = parent.takeSubtest(); subtest; subtest = parent.takeSubtest()) {
      const { line } = this;
      const depth = line.indexOf(parent);
      if (depth >= 0) {
        this.letGo(line.slice(0, depth));
        this.track.handOver(subtest);
        this.pass(now);
        return;
      }
      subtest.context = parent.context;
      this.letGo([subtest]);
      this.track.announce(subtest);
      if (!this.call(subtest)) return;
    }
  }

  private leaveNextTurn(topLevel: Course | undefined): void {
    nextTurn(() => this.line.at(-1) === topLevel && this.leave(true));
  }

  /** Goes on to the next top-level test. */
  private leave(now: boolean): void {
    if (!this.track.hasMore() && this.awaited) {
      this.awaitsStrays = true;
      return;
    }
    const { holder } = this;
    if (holder?.parent || !holder?.settled) this.letGo(this.line);
    this.holder = undefined;
    this.pass(now, holder);
  }

  private letGo(courses: readonly Course[]): void {
    if (!courses.some(isUnsettled)) return;
    this.strays = [...this.strays, ...courses.toReversed()].filter(isUnsettled);
  }

  private pass(now: boolean, holder = this.holder): void {
    this.driving++;
    try {
      holder?.context?.end(now);
    } finally {
      this.driving--;
    }
  }
}

function isUnsettled(course: Course): boolean {
  return !course.settled;
}
