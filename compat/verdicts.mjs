import { existsSync, readFileSync, rmSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { runShell } from './shell.mjs';

/**
 * Runs a runner in `cwd`, with its report and output at `stem`. Gives the exit code and each test's
 * name and verdict, or no `tests` if it wrote no report.
 */
export function collect(runner, args, cwd, stem) {
  const report = `${stem}.json`;
  const log = `${stem}.log`;
  rmSync(report, { force: true });
  const run = { ...runShell(runner.command(args, report), cwd, log), log };
  const text = existsSync(report) ? readFileSync(report, 'utf8') : '';
  if (text === '') return run;
  const parsed = JSON.parse(text);
  const tests = runner.read(parsed).map(({ file, titles, ...verdict }) => ({
    // Mocha joins titles with a space, so all names are compared in that form.
    name: `${file ? relative(cwd, resolve(cwd, file)) : '?'}: ${titles.filter(Boolean).join(' ')}`,
    ...verdict,
  }));
  return { ...run, tests, errors: runner.errorsIn?.(parsed) };
}

export function countsOf(tests) {
  const count = (...statuses) => tests.filter(({ status }) => statuses.includes(status)).length;
  return { pass: count('pass'), fail: count('fail'), skip: count('skip', 'todo') };
}

/** Tests may share a name, so a name has a list of verdicts. */
function byName(tests) {
  const verdicts = new Map();
  for (const { name, status } of tests) verdicts.set(name, [...(verdicts.get(name) ?? []), status]);
  return verdicts;
}

/** The tests that Gunner fails on purpose, for an `expect` without a matcher. */
export function caughtIn({ tests = [] }) {
  return tests.filter(test => test.checksNothing);
}

/** A line for each way in which Gunner's run differs from the original's, apart from what it caught. */
export function differences(original, ours) {
  if (!ours.tests) return [`Gunner wrote no report, and ended with ${ours.exit}.`];
  const expected = byName(original.tests);
  const actual = byName(
    ours.tests.map(test => (test.checksNothing ? { ...test, status: 'pass' } : test)),
  );
  const lines =
    original.exit === 0 ? ours.errors.map(error => `An error of the run, in ${error}`) : [];
  const shouldPass = original.exit === 0 && caughtIn(ours).length === 0;
  if (shouldPass !== (ours.exit === 0)) {
    lines.push(`The original ended with ${original.exit}, and Gunner with ${ours.exit}.`);
  }
  for (const name of new Set([...expected.keys(), ...actual.keys()])) {
    const [theirs, own] = [expected, actual].map(all => all.get(name)?.sort().join() ?? 'absent');
    if (theirs !== own) lines.push(`${name}: ${theirs} in the original, ${own} in Gunner`);
  }
  return lines;
}
