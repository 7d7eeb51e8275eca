/** Makes any text literal, and fit for one line or one table cell. */
const inline = text =>
  text.replace(/[\p{Cc}\p{Cs}]+/gu, ' ').replace(/[\\`*_~[\]<>&|#$@:.!]/g, '\\$&');

/** A fence longer than any run of backticks in the text, so that the text cannot end it. */
function codeBlock(text) {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}\n${text.replace(/[^\P{Cc}\n\t]|\p{Cs}/gu, '\ufffd')}\n${fence}`;
}

function explain(error, trace) {
  const { name, message, stack, location, expected, actual, cause, errors = [] } = error;
  return [
    trace && stack ? stack : `${name}: ${message}`,
    ...(expected === undefined ? [] : [`expected: ${expected}`]),
    ...(actual === undefined ? [] : [`actual: ${actual}`]),
    ...(location ? [`at ${location.file}:${location.line}:${location.column}`] : []),
    ...errors.map(member => `- ${explain(member, trace)}`),
    ...(cause ? [`caused by ${explain(cause, trace)}`] : []),
  ].join('\n');
}

const fullTitle = test => inline([...test.path, test.title].join(' › '));

/** @type {import('./index.js').markdown} */
export function markdown({ output, title = 'Tests' } = {}) {
  return (events, { open, trace }) => {
    // Made here, so that each run of this reporter has its own.
    const writer = open(output);
    const failures = [];
    const flaky = [];

    function addFailure(heading, errors) {
      failures.push(`### ${heading}`, ...errors.map(error => codeBlock(explain(error, trace))));
    }

    events.on('test:fail', ({ test, errors }) => addFailure(fullTitle(test), errors));
    events.on('run:error', ({ error, file }) => addFailure(inline(file ?? 'The run'), [error]));
    events.on('test:pass', ({ test, attempts }) => {
      if (attempts > 1) flaky.push(`- Attempt ${attempts}: ${fullTitle(test)}`);
    });

    events.on('run:end', ({ ok, counts, duration }) => {
      const seconds = (duration / 1000).toFixed(2);
      const table = [
        '| passed | failed | skipped | to do | time |',
        '|--:|--:|--:|--:|--:|',
        `| ${counts.pass} | ${counts.fail} | ${counts.skip} | ${counts.todo} | ${seconds} s |`,
      ];
      const blocks = [
        `# ${inline(title)}: ${ok ? 'passed' : 'failed'}`,
        table.join('\n'),
        ...(failures.length > 0 ? ['## Failures', ...failures] : []),
        ...(flaky.length > 0 ? ['## Passed on a retry', flaky.join('\n')] : []),
      ];
      writer.write(`${blocks.join('\n\n')}\n`);
    });
  };
}

// `gunner --reporter <package>[=file]` calls the default export with `{ output }`.
export default markdown;
