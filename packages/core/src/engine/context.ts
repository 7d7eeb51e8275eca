import type { Assertion, EngineContext } from '../define/context';
import { check, type Rule, rules } from '../define/option-checks';
import { defineTest } from '../define/test';
import { GunnerError } from '../errors/gunner-error';
import type { TestInfo } from '../events/payloads';
import { resolved } from '../host/clock';
import { printInline, printValue } from '../values/print';
import { toAttachment } from './attachment';
import type { Attempt } from './attempt';
import type { Skip } from './running-suite';
import type { Step } from './step';

/** Thrown by `skip()` to leave the test. */
export const SKIPPED: Error = new Error('The test skipped itself. Do not catch this.');

const MARK: Rule = ["'skip' or 'todo'", status => status === 'skip' || status === 'todo'];

const reasonOf = (reason: unknown): string | null => (reason === undefined ? null : String(reason));

/** Each member is a getter that makes its function, so unused ones cost a test nothing. */
export class Context implements EngineContext {
  readonly #step: Step;

  constructor(step: Step) {
    this.#step = step;
  }

  static stepOf(context: Context): Step {
    return context.#step;
  }

  get signal(): AbortSignal {
    return this.#step.signal;
  }

  get log(): EngineContext['log'] {
    return (...values) => {
      const words = values.map(value => (typeof value === 'string' ? value : printValue(value)));
      this.#step.session.logs.printed('stdout', `${words.join(' ')}\n`, this.#step);
    };
  }

  get timeout(): EngineContext['timeout'] {
    return ms => {
      check('The argument of timeout()', ms, rules.time);
      this.#step.restartLimit(ms);
    };
  }

  get attempt(): number {
    return this.#attempt('attempt').number;
  }

  get info(): TestInfo {
    return this.#attempt('info').info;
  }

  get plan(): EngineContext['plan'] {
    return count => {
      check('The argument of plan()', count, rules.count);
      const attempt = this.#attempt('plan');
      if (attempt.bodyEnded) this.#tooLate('plan()');
      else attempt.planned = count;
    };
  }

  get teardown(): EngineContext['teardown'] {
    return fn => {
      check('The argument of teardown()', fn, rules.function);
      const attempt = this.#attempt('teardown');
      if (attempt.open) (attempt.teardowns ??= []).push(fn);
      else this.#tooLate('teardown()');
    };
  }

  get skip(): EngineContext['skip'] {
    return reason => {
      this.#skip(reason);
      throw SKIPPED;
    };
  }

  get mark(): EngineContext['mark'] {
    return (status, reason) => {
      check('The first argument of mark()', status, MARK);
      if (status === 'skip') this.#skip(reason);
      else this.#attempt('mark').todo = { status, reason: reasonOf(reason) };
    };
  }

  get defer(): EngineContext['defer'] {
    return fn => this.#step.scope.defer(fn);
  }

  get attach(): EngineContext['attach'] {
    return (name, content) => {
      const attempt = this.#attempt('attach');
      const attachment = toAttachment(name, content, this.#step.session.cwd);
      if (attempt.open) (attempt.attachments ??= []).push(attachment);
      else this.#tooLate('attach()');
    };
  }

  get interrupt(): EngineContext['interrupt'] {
    return error => this.#step.interrupt(error, 'cancel');
  }

  get assert(): EngineContext['assert'] {
    return assertion => this.#assert(assertion);
  }

  get end(): EngineContext['end'] {
    return now => {
      if (!this.#step.open) return;
      this.#step.stop();
      if (now) this.#step.job?.continueNow();
    };
  }

  get comment(): EngineContext['comment'] {
    return text => this.#step.session.logs.comment(text, this.info, this.#step);
  }

  get subtest(): EngineContext['subtest'] {
    return (title, body, options) => {
      const test = defineTest(title, body, options);
      const attempt = this.#attempt('subtest');
      if (attempt.takesSubtests) attempt.ensureSubtests().add(test);
      else this.#tooLate(`The subtest ${printInline(title)}`);
      return test;
    };
  }

  get runSubtest(): EngineContext['runSubtest'] {
    return (title, body, options) => {
      const test = defineTest(title, body, options);
      const attempt = this.#attempt('runSubtest');
      if (attempt.takesSubtests) return attempt.ensureSubtests().start(test);
      this.#tooLate(`The subtest ${printInline(title)}`);
      return resolved(attempt.ensureSubtests().notRun(test));
    };
  }

  #skip(reason: unknown): void {
    const step = this.#step;
    const skip: Skip = { status: 'skip', reason: reasonOf(reason) };
    const target = step.plan.phase === 'start' && !step.plan.isTask ? step : this.#attempt('skip');
    if (step.open) target.skipped = skip;
  }

  #assert({ ok, name, operator, directive, error }: Assertion): void {
    check('The "ok" of an assertion', ok, rules.flag);
    const step = this.#step;
    const thrown = ok
      ? undefined
      : (error ?? Object.assign(new Error(name), { name: 'AssertionError' }));
    const data = ok ? undefined : step.session.describe(thrown, step.plan.phase, step.plan.file);
    step.assertions++;
    this.#attempt('assert').test.section.emit('assertion', {
      test: this.info,
      ok,
      name,
      operator,
      ...(directive && { directive }),
      ...(data && { error: data }),
    });
    if (data && !directive) step.record(data);
  }

  #attempt(member: string): Attempt {
    const { attempt } = this.#step;
    if (attempt) return attempt;
    throw new TypeError(`"${member}" belongs to a test, and a Start or End hook has none.`);
  }

  #tooLate(what: string): void {
    this.#step.fail(
      new GunnerError('LATE', `${what} came too late. Await the code that makes it.`),
    );
  }
}
