import type { EventMap } from '../events/event-map';
import type { ErrorData, TestInfo, TestResult, TestStatus } from '../events/payloads';
import type { Bus } from './bus';
import { Section } from './section';

export const NO_ERRORS: readonly ErrorData[] = Object.freeze([]);

/** Every outcome and every error of a run passes through here, and this alone gives the verdict. */
export class Tally {
  /** The section of all that is not concurrent. */
  readonly main: Section;
  /** The errors that belong to no test. */
  readonly errors: ErrorData[] = [];
  /** The files that those errors name. */
  readonly filesWithErrors = new Set<string | null>();
  readonly counts: Record<TestStatus, number> = { pass: 0, fail: 0, skip: 0, todo: 0 };

  constructor(
    private readonly bus: Pick<Bus, 'emit'>,
    private readonly onFailure: (failures: number) => void,
  ) {
    this.main = new Section(bus);
  }

  get results(): TestResult[] {
    return this.main.results;
  }

  get ok(): boolean {
    return this.counts.fail === 0 && this.errors.length === 0;
  }

  passed(payload: EventMap['test:pass'], section = this.main): TestResult {
    const { test, duration, attempts } = payload;
    const result = this.add(section, test, 'pass', duration, attempts, NO_ERRORS);
    section.emit('test:pass', payload);
    return result;
  }

  failed(payload: EventMap['test:fail'], section = this.main): TestResult {
    const { test, duration, attempts, errors } = payload;
    const result = this.add(section, test, 'fail', duration, attempts, errors);
    section.emit('test:fail', payload);
    this.onFailure(this.counts.fail + this.errors.length);
    return result;
  }

  notRun(status: 'skip' | 'todo', payload: EventMap['test:skip'], section = this.main): TestResult {
    const result = this.add(section, payload.test, status, 0, 0, NO_ERRORS);
    section.emit(status === 'skip' ? 'test:skip' : 'test:todo', payload);
    return result;
  }

  /** Without a section, the error is emitted at once. */
  errored(payload: EventMap['run:error'], section?: Section): void {
    this.errors.push(payload.error);
    this.filesWithErrors.add(payload.file);
    (section ?? this.bus).emit('run:error', payload);
    this.onFailure(this.counts.fail + this.errors.length);
  }

  private add(
    section: Section,
    { id, title, path, file }: TestInfo,
    status: TestStatus,
    duration: number,
    attempts: number,
    errors: readonly ErrorData[],
  ): TestResult {
    const result = { id, title, path, file, status, duration, attempts, errors };
    this.counts[status]++;
    section.results.push(result);
    return result;
  }
}
