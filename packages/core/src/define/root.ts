import { callerFile } from '../errors/stack';
import { createListeners, type Listeners } from '../events/listeners';
import { host } from '../host';
import { activeCollector } from './collector';
import type { Suite } from './suite';

/** What a top-level suite shares with those nested in it: their listeners, and who will run them. */
export class Root {
  readonly listeners: Listeners = createListeners();
  /** The runs under way that want to know when there is more to run. */
  readonly followers = new Set<() => void>();
  /** Whether ending the process with tests that never ran is a failure. */
  mustRun = false;
  /** How many hooks its suites have, so that a run can tell when one is added. */
  hookCount = 0;
  /** The file that made the suite. */
  readonly file: string | undefined = callerFile();
  private announced = false;
  private dropExitCheck: (() => void) | undefined;

  constructor(private readonly suite: Suite) {}

  grew(): void {
    if (this.announced) return;
    this.announced = true;
    if (this.followers.size > 0) for (const follow of this.followers) follow();
    else if (!activeCollector()?.offer(this.suite) && this.mustRun) this.checkAtExit();
  }

  /** A run has taken on what is there now. */
  taken(): void {
    this.announced = false;
    this.dropExitCheck?.();
    this.dropExitCheck = undefined;
  }

  private checkAtExit(): void {
    // One listener for all, or Node would warn of a leak at the eleventh suite.
    if (unrun.size === 0) stopChecking = host.atExit(reportUnrun);
    unrun.add(this.suite);
    this.dropExitCheck = () => {
      unrun.delete(this.suite);
      if (unrun.size === 0) stopChecking?.();
    };
  }
}

const unrun = new Set<Suite>();
let stopChecking: (() => void) | undefined;

/** Says which of these suites have tests that no run has taken on. The check at exit will not say it again. */
export function takeUnrun(among: Iterable<Suite>): string[] {
  const suites = [...among].filter(suite => unrun.has(suite) && suite.children.length > 0);
  return suites.map(({ title, root }) => {
    root.taken();
    const name = title ? `The suite "${title}"` : 'A suite';
    const place = root.file ? ` in ${host.relative(host.cwd(), root.file)}` : '';
    return `${name}${place} has tests that never ran: run() was not called after they were registered.`;
  });
}

function reportUnrun(): void {
  for (const message of takeUnrun(unrun)) {
    host.stream('stderr', true).write(`${message} Call run(), or use the gunner command.\n`);
    host.fail(1);
  }
}
