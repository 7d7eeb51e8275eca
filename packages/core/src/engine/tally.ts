import type { Bus } from '../events/bus';
import type { EventMap } from '../events/event-map';
import type { ErrorData, TestInfo, TestResult, TestStatus } from '../events/payloads';
import type { Attempt } from './attempt';

const NO_ERRORS: readonly ErrorData[] = Object.freeze([]);

/** Every outcome and every error of a run passes through here, and this alone gives the verdict. */
export class Tally {
  readonly results: TestResult[] = [];
  /** The errors that belong to no test. */
  readonly errors: ErrorData[] = [];
  readonly counts: Record<TestStatus, number> = { pass: 0, fail: 0, skip: 0, todo: 0 };

  constructor(
    private readonly bus: Pick<Bus, 'emit'>,
    private readonly onFailure: (failures: number) => void,
  ) {}

  get ok(): boolean {
    return this.counts.fail === 0 && this.errors.length === 0;
  }

  ended(attempt: Attempt, duration: number): void {
    const { errors, skipped, expectedFailure, state, number: attempts } = attempt;
    const test = attempt.info;
    if (errors) this.failed({ test, duration, attempts, errors, state });
    else if (skipped) this.passedOver(skipped.status, test, skipped.reason);
    else {
      const payload = { test, duration, attempts, errors: NO_ERRORS, state };
      this.passed(expectedFailure ? { ...payload, expectedFailure } : payload);
    }
  }

  passed(payload: EventMap['test:pass']): void {
    this.counts.pass++;
    this.add(payload.test, 'pass', payload.duration, payload.attempts, NO_ERRORS);
    this.bus.emit('test:pass', payload);
  }

  failed(payload: EventMap['test:fail']): void {
    this.counts.fail++;
    this.add(payload.test, 'fail', payload.duration, payload.attempts, payload.errors);
    this.bus.emit('test:fail', payload);
    this.onFailure(this.counts.fail + this.errors.length);
  }

  passedOver(status: 'skip' | 'todo', test: TestInfo, reason: string | null): void {
    this.counts[status]++;
    this.add(test, status, 0, 0, NO_ERRORS);
    this.bus.emit(status === 'skip' ? 'test:skip' : 'test:todo', { test, reason });
  }

  errored(payload: EventMap['run:error']): void {
    this.errors.push(payload.error);
    this.bus.emit('run:error', payload);
    this.onFailure(this.counts.fail + this.errors.length);
  }

  private add(
    { id, title, path, file }: TestInfo,
    status: TestStatus,
    duration: number,
    attempts: number,
    errors: readonly ErrorData[],
  ): void {
    this.results.push({ id, title, path, file, status, duration, attempts, errors });
  }
}
