import type { ErrorData, Phase, RunEvents, SuiteInfo, TestInfo } from '@gunner/core';
import { BoundedText } from './bounded-text';
import { joined } from './names';

/** What a test, or a suite's hooks, printed. */
export type Printed = Partial<Record<'system-out' | 'system-err', BoundedText>>;

/** One `testcase`. */
export interface Case {
  /** The test's id. An error outside any test has none. */
  readonly id: string | undefined;
  readonly name: string;
  readonly file: string | null;
  readonly duration: number;
  /** Absent for a test that passed. */
  readonly verdict:
    | { readonly element: 'failure' | 'error'; readonly errors: readonly ErrorData[] }
    | { readonly element: 'skipped'; readonly reason: string | null }
    | undefined;
}

/** One `testsuite`: a suite's own tests. Nested suites follow it, since not all readers descend. */
export interface Group {
  readonly titles: readonly string[];
  readonly file: string | null;
  readonly cases: Case[];
  readonly printed: Printed;
  /** Milliseconds, with its hooks and without its nested suites. */
  duration: number;
}

const ERROR_NAMES: Partial<Record<Phase, string>> = {
  load: 'Loading the file',
  start: 'Start hook',
  end: 'End hook',
};

/** Gathers a run as groups of cases. All is held to the end, as start tags carry the counts. */
export class Collection {
  readonly groups = new Map<string, Group>();
  /** By test id, and only for the tests that have any: most have neither. */
  readonly printed = new Map<string, Printed>();
  readonly retries = new Map<string, (readonly ErrorData[])[]>();
  private readonly open: Group[] = [];

  constructor(events: RunEvents) {
    events.on('suite:start', ({ suite }) => this.open.push(this.groupOfSuite(suite)));
    events.on('suite:end', ({ duration }) => {
      const [group, parent] = [this.open.pop(), this.open.at(-1)];
      if (group) group.duration += duration;
      if (parent) parent.duration -= duration;
    });
    events.on('test:retry', ({ test, errors }) => {
      const earlier = this.retries.get(test.id);
      if (earlier) earlier.push(errors);
      else this.retries.set(test.id, [errors]);
    });
    events.on('test:pass', ({ test, duration }) => this.addTest(test, duration, undefined));
    events.on('test:fail', ({ test, duration, errors }) => {
      this.addTest(test, duration, { element: 'failure', errors });
    });
    events.on('test:skip', ({ test, reason }) => {
      this.addTest(test, 0, { element: 'skipped', reason });
    });
    events.on('test:todo', ({ test, reason }) => {
      this.addTest(test, 0, { element: 'skipped', reason: reason ? `TODO: ${reason}` : 'TODO' });
    });
    events.on('run:error', ({ error, file }) => this.addError(error, file));
    events.on('log', ({ stream, text, test }) => {
      const printed = test ? this.printedBy(test) : this.current(null).printed;
      const element = stream === 'stderr' ? 'system-err' : 'system-out';
      printed[element] ??= new BoundedText();
      printed[element].add(stream === 'comment' ? `${text}\n` : text);
    });
  }

  addError(error: ErrorData, file: string | null): void {
    const ofHook = error.phase === 'start' || error.phase === 'end';
    const group = ofHook ? this.current(file) : this.outsideSuites(file);
    const name = ERROR_NAMES[error.phase] ?? 'Error outside any test';
    const verdict = { element: 'error', errors: [error] } as const;
    group.cases.push({ id: undefined, name, file, duration: 0, verdict });
  }

  private addTest(test: TestInfo, duration: number, verdict: Case['verdict']): void {
    const { id, title, path, file } = test;
    const { cases, titles } = this.current(file);
    const name = joined([...path.slice(titles.length), title]);
    cases.push({ id, name, file, duration, verdict });
  }

  private printedBy({ id }: TestInfo): Printed {
    const printed = this.printed.get(id) ?? {};
    this.printed.set(id, printed);
    return printed;
  }

  private current(file: string | null): Group {
    return this.open.at(-1) ?? this.outsideSuites(file);
  }

  /** A suite starts again when tests are added to it late. */
  private groupOfSuite({ id, title, path, file }: SuiteInfo): Group {
    return this.group(`suite ${id}`, title ? [...path, title] : path, file);
  }

  private outsideSuites(file: string | null): Group {
    return this.group(`file ${file ?? ''}`, file ? [] : ['run'], file);
  }

  private group(key: string, titles: readonly string[], file: string | null): Group {
    const group = this.groups.get(key) ?? { titles, file, cases: [], printed: {}, duration: 0 };
    this.groups.set(key, group);
    return group;
  }
}
