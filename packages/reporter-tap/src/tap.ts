import type { Counts, ErrorData, Phase, Reporter } from '@gunner/core';
import { flatLayout, nestedLayout } from './layouts';
import { checkOptions, type TapOptions } from './options';
import { TapStream } from './tap-stream';

const ERROR_TITLES: Partial<Record<Phase, string>> = {
  load: 'Loading the file',
  start: 'Start hook',
  end: 'End hook',
};

/** Errors outside any test count as failed tests here, since each is a test point. */
function summary({ pass, fail, skip, todo }: Counts, errors: number): string[] {
  const failed = fail + errors;
  const rest = Object.entries({ skip, todo, fail: failed }).filter(([, count]) => count > 0);
  return [
    `# tests ${pass + skip + todo + failed}`,
    `# pass ${pass}`,
    ...rest.map(([name, count]) => `# ${name} ${count}`),
  ];
}

/** Writes TAP as the run goes: a test point for each test, and what tests print as comments. */
export function tap(options: TapOptions = {}): Reporter {
  checkOptions(options);
  const { output, version = 13 } = options;

  return (events, context) => {
    const stream = new TapStream(context.open(output, { showsLogs: true }), context.trace);
    const layout = version === 13 ? flatLayout(stream) : nestedLayout(stream);
    let errorCount = 0;
    const addError = (error: ErrorData, file: string | null): void => {
      const title = ERROR_TITLES[error.phase] ?? 'Error outside any test';
      layout.error(file ? `${title} (${file})` : title, { status: 'fail', errors: [error] });
      errorCount++;
    };

    events.on('run:start', () => stream.line(`TAP version ${version}`));
    events.on('suite:start', ({ suite }) => layout.startSuite(suite));
    events.on('suite:end', () => layout.endSuite());
    events.on('test:start', ({ test }) => layout.startTest(test));
    events.on('test:retry', ({ attempt, errors }) => {
      stream.print('retry', `Attempt ${attempt} failed: ${errors[0]?.message ?? ''}\n`);
    });
    events.on('test:pass', ({ test }) => layout.endTest(test, { status: 'pass' }));
    events.on('test:fail', ({ test, errors }) => layout.endTest(test, { status: 'fail', errors }));
    events.on('test:skip', ({ test, reason }) => layout.endTest(test, { status: 'skip', reason }));
    events.on('test:todo', ({ test, reason }) => layout.endTest(test, { status: 'todo', reason }));
    events.on('log', log => {
      stream.print(log.stream, log.stream === 'comment' ? `${log.text}\n` : log.text);
    });
    events.on('run:error', ({ error, file }) => addError(error, file));
    events.on('run:end', ({ ok, counts }) => {
      layout.close();
      if (!ok && counts.fail + errorCount === 0) {
        addError({ name: 'Error', message: 'The run failed.', phase: 'run' }, null);
      }
      stream.plan();
      for (const line of summary(counts, errorCount)) stream.line(line);
    });
  };
}
