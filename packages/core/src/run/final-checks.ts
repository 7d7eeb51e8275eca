import { missingMatcher } from '../engine/run-hook';
import type { Session } from '../engine/session';
import { GunnerError } from '../errors/gunner-error';

function noTests({ history, options: { grep, tags } }: Session): GunnerError {
  const filters = [
    grep !== undefined && `grep ${typeof grep === 'string' ? `"${grep}"` : grep}`,
    tags !== undefined && `tags "${tags}"`,
  ].filter(Boolean);
  const named = filters.length > 0 ? ` (${filters.join(', ')})` : '';
  const filtered = filters.length > 0 || history.anyLeftOut;
  const why = filtered ? `the filter${named} matches none. Widen it` : 'none were registered';
  return new GunnerError('NO_TESTS', `No tests ran: ${why}.`);
}

/** What can only be found wrong once all work is done. */
export function finalChecks(session: Session): void {
  const { tally, options } = session;
  for (const [step, before] of session.lateSteps) {
    session.lateSteps.delete(step);
    if (step.unmatched > before) step.fail(missingMatcher());
  }
  if (tally.results.length === 0 && tally.ok && !options.allowEmpty) {
    session.error(session.describe(noTests(session), 'run'), null);
  }
}

const HANDLE_NAMES: Readonly<Record<string, string>> = {
  Timeout: 'a timer',
  TCPServerWrap: 'a server',
  TCPSocketWrap: 'a socket',
  UDPWrap: 'a UDP socket',
  ProcessWrap: 'a child process',
  FSEventWrap: 'a file watcher',
  StatWatcher: 'a file watcher',
  MessagePort: 'a worker or message port',
};

export function describeHeldOpen(handles: readonly string[]): string {
  const names = [...new Set(handles)].map(kind =>
    HANDLE_NAMES[kind] ? `${HANDLE_NAMES[kind]} (${kind})` : kind,
  );
  const what = names.join(', ') || 'a pipe or the terminal';
  return `The tests are done, but the process is held open by ${what}. Close it in a hook.`;
}
