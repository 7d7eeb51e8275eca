import type { SourceLocation } from '../events/payloads';
import { host } from '../host';
import type { ScheduledTest } from './attempt';

/** Where `title` stands in quotes as a call's first argument. Lines and columns count from 1. */
function quotedAt(lines: readonly string[], title: string): { line: number; column: number }[] {
  return lines.flatMap((text, index) =>
    ['"', "'", '`']
      .map(quote => text.indexOf(quote + title + quote))
      .filter(at => at >= 0 && /(?:^|\()\s*$/.test(text.slice(0, at)))
      .map(at => ({ line: index + 1, column: at + 1 })),
  );
}

/**
 * Where a test is defined. A stack trace for each definition would cost more than a short test
 * does, so unless the run asked for those, this looks for the title in the file: below the titles
 * of its suites, if it is there more than once. A computed title is not found.
 */
export function locate({ definition, info, suite }: ScheduledTest): SourceLocation | undefined {
  if (definition.location) return definition.location;
  const { file, path, title } = info;
  const lines = file === null ? undefined : host.readSource(suite.session.cwd, file);
  if (file === null || !lines) return undefined;
  let from = 0;
  for (const outer of path) from = quotedAt(lines, outer).find(at => at.line >= from)?.line ?? from;
  const found = quotedAt(lines, title);
  const place = found.length === 1 ? found[0] : found.find(at => at.line >= from);
  return place && { file, ...place };
}
