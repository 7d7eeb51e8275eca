import type { TestDefinition } from '../define/test';
import type { Section } from '../emit/section';
import { GunnerError } from '../errors/gunner-error';
import type { TestInfo, TestResult } from '../events/payloads';
import { resolved } from '../host/clock';
import { scopeInside, TitleCounts, testPrefix } from '../select/ids';
import type { Attempt, ScheduledTest } from './attempt';
import { JobGroup, type Work } from './job';
import { runTest } from './run-test';
import type { Skip } from './running-suite';
import type { Session } from './session';

/** The subtests of one test: those that start at once, and those that follow its body. */
export class Subtests {
  private ownSkip: Skip | undefined;
  private readonly session: Session;
  private readonly afterBody: TestDefinition[] = [];
  private readonly titles = new TitleCounts();
  private readonly group: JobGroup;
  /** Each lets a subtest start that is waiting for its turn. */
  private readonly waiting: (() => void)[] = [];
  private running = 0;
  private count = 0;
  private failed = 0;

  constructor(private readonly parent: Attempt) {
    this.session = parent.test.suite.session;
    this.group = new JobGroup(this.session);
  }

  /** Set when the parent or a test around it was interrupted, for those that have not started. */
  get skip(): Skip | undefined {
    return this.ownSkip ?? this.parent.test.parent?.subtests?.skip;
  }

  /** Whether any that `start` was given has not ended. */
  get underWay(): boolean {
    return this.group.jobs.size > 0;
  }

  /** Adds one to run when the parent's body has ended. */
  add(definition: TestDefinition): void {
    this.afterBody.push(definition);
  }

  /** Starts one beside the parent's body. */
  start(definition: TestDefinition): Promise<TestResult> {
    const { bus, state } = this.session;
    const test = this.schedule(definition, this.parent.test.section.open());
    return new Promise(resolve => {
      const job = this.group.add(this.runInTurn(test), test.section, () =>
        resolve(test.result ?? resultOfUnrun(test.info)),
      );
      if (state.exiting) job.finishNow();
      // A listener is called from inside a generator, where users' code must not run.
      else if (bus.delivering) void resolved().then(() => job.run());
      else void job.run();
    });
  }

  /** The result of one that came too late to be run. */
  notRun(definition: TestDefinition): TestResult {
    return resultOfUnrun(this.schedule(definition, this.parent.test.section).info);
  }

  /** Interrupts those under way, at any depth, and has those that wait skipped. */
  cancel(): void {
    const reason = `Its parent, "${this.parent.info.title}", was interrupted.`;
    this.ownSkip = { status: 'skip', reason };
    const error = new GunnerError('CANCELLED', reason);
    for (const step of this.session.scheduler.openSteps()) {
      if (!step.isCleanup && step.attempt?.isInside(this.parent)) step.interrupt(error, 'cancel');
    }
  }

  /** Takes them all to their outcomes, and fails the parent if one failed. */
  *finish(): Work {
    const { parent, session, afterBody } = this;
    while (this.underWay || afterBody.length > 0) {
      if (session.state.exiting) for (const job of this.group.jobs) job.finishNow();
      yield this.group.fewerThan(1);
      const definition = afterBody.shift();
      if (definition) yield this.run(this.schedule(definition, parent.test.section));
    }
    parent.takesSubtests = false;
    if (this.failed === 0) return;
    const message = `${this.failed} of its ${this.count} subtests failed.`;
    parent.add(session.describe(new GunnerError('SUBTESTS', message), 'test'));
  }

  private schedule(definition: TestDefinition, section: Section): ScheduledTest {
    const { parent } = this;
    const outer = parent.info;
    const { title, options } = definition;
    const info: TestInfo = {
      ...outer,
      id: testPrefix(scopeInside(outer), this.titles.next(title)) + title,
      title,
      path: [...outer.path, outer.title],
      parent: outer.id,
      tags: options.tags ? [...outer.tags, ...options.tags] : outer.tags,
    };
    return { definition, info, suite: parent.test.suite, section, parent, result: undefined };
  }

  private *runInTurn(test: ScheduledTest): Work {
    const { concurrency = 1 } = this.parent.test.definition.options;
    if (this.running < concurrency) this.running++;
    else yield new Promise(resolve => this.waiting.push(resolve));
    yield this.run(test);
    const next = this.waiting.shift();
    if (next) next();
    else this.running--;
  }

  private *run(test: ScheduledTest): Work {
    this.count++;
    this.session.readClock();
    yield runTest(test);
    if (test.result?.status === 'fail') this.failed++;
  }
}

function resultOfUnrun({ id, title, path, file }: TestInfo): TestResult {
  return { id, title, path, file, status: 'skip', duration: 0, attempts: 0, errors: [] };
}
