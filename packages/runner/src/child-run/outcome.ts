import type { Reporter, TestInfo } from '@gunner/core';
import type { Outcome, TestOutcome } from './protocol';

/** Sums a run up when it ends. */
export function outcomeReporter(
  coveredAll: () => boolean,
  onEnd: (outcome: Outcome) => void,
): Reporter {
  return events => {
    const tests: TestOutcome[] = [];
    const errors: Outcome['errors'][number][] = [];
    const reached = new Set<string>();
    function add({ id, file, path, title, parent }: TestInfo, failed: boolean): void {
      if (parent !== null) return;
      tests.push({ id, file, path, title, failed });
      if (file) reached.add(file);
    }
    events.on('test:pass', ({ test }) => add(test, false));
    events.on('test:fail', ({ test }) => add(test, true));
    events.on('run:error', ({ file, error: { message } }) => {
      errors.push({ file, message });
      if (file) reached.add(file);
    });
    events.on('run:end', () =>
      onEnd({ tests, errors, reached: [...reached], coveredAll: coveredAll() }),
    );
  };
}
