import type { Suite } from '../define/suite';
import { host } from '../host';

/** The suites with `mustRun` that have tests which no run has taken on. */
const unrun = new Set<Suite>();
/** Those whose `run()` was called, but refused its options. */
const refused = new WeakSet<Suite>();
let stopChecking: (() => void) | undefined;

/** Fails the process if it ends before the suite is scheduled. */
export function checkAtExit(suite: Suite): void {
  // One listener for all, or Node would warn of a leak at the eleventh suite.
  if (unrun.size === 0) stopChecking = host.atExit(reportUnrun);
  unrun.add(suite);
}

export function cancelExitCheck(suite: Suite): void {
  if (unrun.delete(suite) && unrun.size === 0) stopChecking?.();
}

export function markRefused(suite: Suite): void {
  refused.add(suite);
}

/** Says which of these suites have tests that no run has taken on. The check at exit will not say it again. */
export function takeUnrun(among: Iterable<Suite>, advice = ''): string[] {
  const suites = [...among].filter(suite => unrun.has(suite) && suite.children.length > 0);
  return suites.map(suite => {
    const { title, root } = suite;
    root.markScheduled();
    const name = title ? `The suite "${title}"` : 'A suite';
    const place = root.file ? ` in ${host.relative(host.cwd(), root.file)}` : '';
    const why = refused.has(suite)
      ? 'its run() was given a wrong option.'
      : `run() was not called after they were registered.${advice}`;
    return `${name}${place} has tests that never ran: ${why}`;
  });
}

function reportUnrun(): void {
  for (const message of takeUnrun(unrun, ' Call run(), or use the gunner command.')) {
    host.stream('stderr', true).write(`${message}\n`);
    host.fail(1);
  }
}
