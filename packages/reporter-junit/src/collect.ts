import type { Attachment, ErrorData, Phase, RunEvents, SuiteInfo, TestInfo } from '@gunner/core';
import { BoundedText } from './bounded-text';
import type { Files } from './files';
import { joined } from './names';

/** What a test, or a suite's hooks, printed, and the lines that link a test's attachments. */
export type Printed = Partial<Record<'system-out' | 'system-err', BoundedText>> & {
  links?: string;
};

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

  constructor(
    events: RunEvents,
    private readonly files: Files,
  ) {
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
    for (const type of ['retry', 'pass', 'fail', 'skip', 'todo'] as const) {
      events.on(`test:${type}`, ({ test, attachments }) => {
        if (attachments?.length) this.attach(this.printedBy(test), attachments);
      });
    }
    events.on('run:error', ({ error, file }) => this.addError(error, file));
    events.on('log', ({ stream, text, test }) => {
      const printed = test ? this.printedBy(test) : this.current(null).printed;
      const element = stream === 'stderr' ? 'system-err' : 'system-out';
      printed[element] ??= new BoundedText();
      printed[element].add(stream === 'comment' ? `${text}\n` : text);
    });
  }

  /** Whether there are errors, reasons or output, which the report may have to cut. */
  get hasText(): boolean {
    const inGroup = ({ cases, printed }: Group): boolean =>
      Object.keys(printed).length > 0 || cases.some(({ verdict }) => verdict);
    return this.printed.size + this.retries.size > 0 || [...this.groups.values()].some(inGroup);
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

  /** GitLab shows only the first link, so the last attempt and its images come first. */
  private attach(printed: Printed, attachments: readonly Attachment[]): void {
    const rank = ({ type }: Attachment): number => (type.startsWith('image/') ? 0 : 1);
    let links = '';
    for (const attachment of attachments.toSorted((a, b) => rank(a) - rank(b))) {
      const link = this.files.link(attachment);
      if (link) links += link;
      else {
        const { name, body, encoding } = attachment;
        const text = encoding ? 'left out, as this report is not a file' : body;
        printed['system-out'] ??= new BoundedText();
        printed['system-out'].add(`Attachment ${name}: ${text}\n`);
      }
    }
    printed.links = links + (printed.links ?? '');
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
