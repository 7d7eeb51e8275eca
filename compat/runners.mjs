import { join } from 'node:path';
import { checkout } from './corpus.mjs';
import { quote } from './shell.mjs';

const here = name => quote(join(import.meta.dirname, name));
const JEST_STATUS = { passed: 'pass', failed: 'fail', todo: 'todo' };

/** Vitest writes Jest's format. */
function readJest({ testResults }) {
  return testResults.flatMap(({ name: file, assertionResults }) =>
    assertionResults.map(({ ancestorTitles, title, status }) => ({
      file,
      titles: [...ancestorTitles, title],
      status: JEST_STATUS[status] ?? 'skip',
    })),
  );
}

/** For each original runner: how its command is made to write a report, and how that is read. */
export const originals = {
  mocha: {
    command: (base, report) => `${base} --reporter json --reporter-option output=${quote(report)}`,
    read: ({ passes, failures, pending }) =>
      Object.entries({ pass: passes, fail: failures, skip: pending }).flatMap(([status, tests]) =>
        tests.map(({ file, fullTitle }) => ({ file, titles: [fullTitle], status })),
      ),
  },
  'node:test': {
    command: (base, report) =>
      base.replace(
        /--test(?= |$)/,
        () =>
          `--test --require ${here('node-test-marker.cjs')} --test-reporter ${here('node-test-reporter.mjs')} --test-reporter-destination ${quote(report)}`,
      ),
    read: tests => tests,
  },
  jest: {
    command: (base, report) => `${base} --json --outputFile=${quote(report)}`,
    read: readJest,
  },
  vitest: {
    command: (base, report) =>
      `${base} --reporter=default --reporter=json --outputFile=${quote(report)}`,
    read: readJest,
  },
};

export const gunnerCommand = join(checkout, 'packages/runner/dist/gunner.runner.cli.cjs');

export const gunner = {
  command: (args, report) =>
    `node ${quote(gunnerCommand)} --reporter dot --reporter json=${quote(report)} ${args}`,
  errorsIn: ({ errors }) => errors.map(({ file, message }) => `${file}: ${message.split('\n')[0]}`),
  read: ({ tests }) =>
    tests.map(({ file, path, title, status, errors }) => ({
      file,
      titles: [...path, title],
      status,
      checksNothing: errors.length > 0 && errors.every(({ code }) => code === 'GUNNER_NO_MATCHER'),
    })),
};

/** The ways in which Gunner is run. Mocha's files share a process and an order by design. */
export function modesOf(seed) {
  const isolated = ['node:test', 'jest', 'vitest'];
  return {
    default: { flags: '', runners: ['mocha', ...isolated] },
    isolate: { flags: '--isolate', runners: isolated },
    jobs: { flags: '--jobs 2', runners: isolated },
    shuffle: { flags: `--shuffle-files=${seed}`, runners: isolated },
  };
}
