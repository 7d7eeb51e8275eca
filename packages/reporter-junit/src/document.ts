import type { Fit } from './budget';
import { caseElements, hasFailed, outputElements } from './case-body';
import type { Case, Collection, Group } from './collect';
import type { Files } from './files';
import { classnameOf, joined, UniqueNames } from './names';
import { attribute, time } from './xml';

// Taken at import, before a test can fake it.
const RealDate = Date;

/** What the document says of the run as a whole. */
export interface RunFacts {
  readonly startTime: string;
  readonly duration: number;
  readonly hostname: string;
  readonly strict: boolean;
  readonly files: Files;
}

export function count(groups: Iterable<Group>) {
  const counts = { tests: 0, failure: 0, error: 0, skipped: 0 };
  for (const { cases } of groups) {
    counts.tests += cases.length;
    for (const { verdict } of cases) if (verdict) counts[verdict.element]++;
  }
  return counts;
}

function countAttributes({ tests, failure, error }: ReturnType<typeof count>): string {
  return ` tests="${tests}" failures="${failure}" errors="${error}"`;
}

function hasContent({ cases, printed }: Group): boolean {
  return cases.length > 0 || Object.keys(printed).length > 0;
}

/** Writes the XML an element at a time, since the whole may be too long for one string. */
export class JunitDocument {
  private readonly names = new Map<string, UniqueNames>();

  constructor(
    private readonly writer: { write(text: string): void },
    private readonly fit: Fit,
    private readonly collection: Collection,
    private readonly run: RunFacts,
  ) {}

  write(): void {
    const { writer, run } = this;
    const groups = [...this.collection.groups.values()];
    writer.write('<?xml version="1.0" encoding="UTF-8"?>\n');
    writer.write(`<testsuites${countAttributes(count(groups))}${time(run.duration)}>\n`);
    let elapsed = 0;
    for (const group of groups) {
      const duration = Math.max(0, group.duration);
      // Suites that ran side by side add up to more than their run.
      const offset = Math.max(0, Math.min(elapsed, run.duration - duration));
      if (hasContent(group)) this.writeGroup(group, offset, duration);
      elapsed += duration;
    }
    writer.write('</testsuites>\n');
  }

  private writeGroup(group: Group, offset: number, duration: number): void {
    const { writer, run } = this;
    const { titles, file, cases, printed } = group;
    const counts = count([group]);
    const timestamp = new RealDate(RealDate.parse(run.startTime) + offset).toISOString();
    const attributes = [
      attribute('name', joined(titles) || file || 'tests'),
      countAttributes(counts),
      ` skipped="${counts.skipped}"`,
      time(duration),
      attribute('timestamp', timestamp),
      attribute('hostname', run.hostname),
      attribute('file', run.files.source(file)),
    ];
    writer.write(`  <testsuite${attributes.join('')}>\n`);

    const classname = classnameOf(file, titles);
    const names = this.names.get(classname) ?? new UniqueNames();
    this.names.set(classname, names);
    const classAttribute = attribute('classname', classname);
    for (const item of cases) {
      this.writeCase(item, attribute('name', names.claim(item.name)) + classAttribute);
    }
    for (const element of outputElements(this.fit, printed, cases.some(hasFailed))) {
      writer.write(`    ${element}\n`);
    }
    writer.write('  </testsuite>\n');
  }

  private writeCase(item: Case, names: string): void {
    const { writer, collection, run } = this;
    const { id, file, duration, verdict } = item;
    const tag = `    <testcase${names}${attribute('file', run.strict ? null : run.files.source(file))}${time(duration)}`;
    const retries = id === undefined ? undefined : collection.retries.get(id);
    const printed = id === undefined ? undefined : collection.printed.get(id);
    if (!verdict && !retries && !printed) {
      writer.write(`${tag}/>\n`);
      return;
    }
    writer.write(`${tag}>\n`);
    for (const element of caseElements(this.fit, item, retries, printed)) {
      writer.write(`      ${element}\n`);
    }
    writer.write('    </testcase>\n');
  }
}
