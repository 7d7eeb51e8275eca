import { relative, resolve, sep } from 'node:path';
import type { ErrorData, Reporter, ReporterOptions } from '@gunner/core';

/** A line break would start a new command. Other control characters are made visible. */
function escapeMessage(text: string): string {
  const coded = text.replace(/[%\r\n]/g, encodeURIComponent);
  return coded.replace(
    /(?!\t)\p{Cc}/gu,
    sign => `\\x${sign.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

function escapeProperty(text: string): string {
  return escapeMessage(text).replace(/[:,]/g, encodeURIComponent);
}

function describe({ name, message, expected, actual, errors = [], cause }: ErrorData): string {
  return [
    `${name}: ${message}`,
    ...(actual === undefined ? [] : [`Expected: ${expected}`, `Actual: ${actual}`]),
    ...errors.map(describe),
    ...(cause ? [`Caused by ${describe(cause)}`] : []),
  ].join('\n');
}

/** Writes a GitHub Actions annotation for each failure, at its line. */
export function github({ output }: ReporterOptions = {}): Reporter {
  const workspace = process.env.GITHUB_WORKSPACE;
  return (events, { open, cwd }) => {
    const { write } = open(output);

    const annotate = (title: string, error: ErrorData, owner: string | null): void => {
      const { file = owner, line, column } = error.location ?? {};
      // GitHub wants paths from the repository's root, and the run may have started below it.
      const path =
        file && workspace ? relative(workspace, resolve(cwd, file)).replaceAll(sep, '/') : file;
      const properties = Object.entries({ file: path, line, col: column, title })
        .filter(([, value]) => value)
        .map(([key, value]) => `${key}=${escapeProperty(String(value))}`);
      write(`::error ${properties.join(',')}::${escapeMessage(describe(error))}\n`);
    };

    events.on('test:fail', ({ test, errors }) => {
      const title = [...test.path, test.title].join(' › ');
      for (const error of errors)
        if (error.code !== 'GUNNER_SUBTESTS') annotate(title, error, test.file);
    });
    events.on('run:error', ({ error, file }) => annotate('Error outside a test', error, file));
    events.on('run:end', ({ ok, counts }) => {
      write(
        `${ok ? 'Passed' : 'Failed'}: ${counts.pass} passed, ${counts.fail} failed, ${counts.skip} skipped\n`,
      );
    });
  };
}
