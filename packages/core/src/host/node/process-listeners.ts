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
    // With no argument, `removeAllListeners` also drops the listeners that we put back while it runs.
    this.uninstall = wrap('removeAllListeners', (removeAllListeners, args) => {
      removeAllListeners(...args);
      this.noticeLoss();
      return process;
    });
    for (const [event, listener] of this.listeners) this.on(event, listener);
  }

  /** Puts back every listener that was removed. It is called between tests, so a running test keeps the events to itself. */
  restoreAll(): void {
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
