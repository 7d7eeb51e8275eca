import { wrap } from './exit-code';

type Listener = (...args: unknown[]) => void;

/** Without these, the end of the process would go unseen, so they are put back at once. */
const VITAL = ['exit', 'beforeExit', 'removeListener'];

/** Listeners on `process` that come back when a test removes them, as tests do to tidy up. */
export class ProcessListeners {
  // Taken now, since tests of signal handling stub them.
  private readonly on = process.on.bind(process);
  private readonly off = process.off.bind(process);
  private readonly listenersOf: (event: string) => unknown[] = process.rawListeners.bind(process);
  private readonly listeners: [event: string, listener: Listener][];
  private uninstall: (() => void) | undefined;
  private damaged = false;

  constructor(listeners: Record<string, Listener>) {
    const removeListener: Listener = (_event, removed) => {
      if (this.listeners.some(([, listener]) => listener === removed)) this.noticeLoss();
    };
    this.listeners = Object.entries({ ...listeners, removeListener });
  }

  install(): void {
    // Without an argument, it drops even those that were put back while it worked.
    this.uninstall = wrap('removeAllListeners', (removeAllListeners, args) => {
      removeAllListeners(...args);
      this.noticeLoss();
      return process;
    });
    for (const [event, listener] of this.listeners) this.on(event, listener);
  }

  /** Between tests, puts back the rest. A test may have the events to itself while it runs. */
  mend(): void {
    if (!this.damaged) return;
    this.damaged = false;
    this.restore(() => true);
  }

  remove(): void {
    this.uninstall?.();
    this.uninstall = undefined;
    // A test that restores the listeners it saved may have doubled ours.
    for (const [event, listener] of this.listeners) {
      for (const added of this.listenersOf(event))
        if (added === listener) this.off(event, listener);
    }
  }

  private noticeLoss(): void {
    this.damaged = true;
    this.restore(event => VITAL.includes(event));
  }

  private restore(wanted: (event: string) => boolean): void {
    if (!this.uninstall) return;
    for (const [event, listener] of this.listeners) {
      if (wanted(event) && !this.listenersOf(event).includes(listener)) this.on(event, listener);
    }
  }
}
