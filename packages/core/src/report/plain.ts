import type { ErrorData } from '../events/payloads';
import type { Reporter } from './reporter';

function describe(error: ErrorData, trace: boolean): string {
  const { location, actual, expected, cause } = error;
  const lines = [`${error.name}: ${error.message}`];
  if (actual !== undefined) lines.push(`expected: ${expected}`, `actual: ${actual}`);
  if (trace && error.stack) lines.push(error.stack);
  else if (location) lines.push(`at ${location.file}:${location.line}:${location.column}`);
  for (const member of error.errors ?? []) lines.push(describe(member, trace));
  if (cause) lines.push(`caused by ${describe(cause, trace)}`);
  return lines.join('\n');
}

/** Core's default reporter: each failure, and a closing count. */
export const plain: Reporter = (events, { open, trace }) => {
  const { write } = open(undefined, { showsLogs: true });
  const report = (heading: string, errors: readonly ErrorData[]): void => {
    const details = errors.map(error => describe(error, trace)).join('\n');
    write(`${heading}\n${details.replace(/^/gm, '  ')}\n`);
  };

  events.on('log', ({ stream, text }) => {
    if (stream !== 'stderr') write(stream === 'comment' ? `${text}\n` : text);
  });
  events.on('test:fail', ({ test, errors }) =>
    report(`FAIL ${[...test.path, test.title].join(' > ')}`, errors),
  );
  events.on('run:error', ({ error, file }) => report(file ? `ERROR ${file}` : 'ERROR', [error]));
  events.on('run:end', ({ ok, counts: { pass, fail, skip, todo } }) => {
    const rest = `${skip ? `, ${skip} skipped` : ''}${todo ? `, ${todo} to do` : ''}`;
    write(`${ok ? 'Passed' : 'Failed'}: ${pass} passed, ${fail} failed${rest}\n`);
  });
};
