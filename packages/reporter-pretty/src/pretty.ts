import type { ErrorData, Reporter, ReporterOptions } from '@gunner/core';

/** The options of `pretty`. */
export interface PrettyOptions extends ReporterOptions {
  /** `'list'`, the default, prints a line for each test; `'dot'` prints a character. */
  style?: 'list' | 'dot' | undefined;
}

function describe({ name, message, location }: ErrorData): string {
  const place = location ? `\n  at ${location.file}:${location.line}:${location.column}` : '';
  return `  ${name}: ${message}${place}\n`;
}

/** A reporter for people: each test as it ends, then the failures and the counts. */
export function pretty({ output, style }: PrettyOptions = {}): Reporter {
  return (events, { open }) => {
    const { write } = open(output, { showsLogs: true });
    const line = (mark: string, title: string): void =>
      write(style === 'dot' ? mark : `  ${mark} ${title}\n`);
    let failures = '';

    events.on('suite:start', ({ suite }) => {
      if (suite.title && style !== 'dot') write(`${suite.title}\n`);
    });
    events.on('log', ({ stream, text }) => {
      if (stream !== 'stderr') write(stream === 'comment' ? `${text}\n` : text);
    });
    events.on('test:pass', ({ test }) => line('✓', test.title));
    events.on('test:skip', ({ test }) => line('-', test.title));
    events.on('test:todo', ({ test }) => line('?', test.title));
    events.on('test:fail', ({ test, errors }) => {
      line('✗', test.title);
      failures += `\nFAIL ${[...test.path, test.title].join(' › ')}\n${errors.map(describe).join('')}`;
    });
    events.on('run:error', ({ error, file }) => {
      failures += `\nERROR ${file ?? ''}\n${describe(error)}`;
    });
    events.on('run:end', ({ ok, counts }) => {
      write(
        `${failures}\n${ok ? 'Passed' : 'Failed'}: ${counts.pass} passed, ${counts.fail} failed\n`,
      );
    });
  };
}
