import { afterTurn } from '../clock';
import type { StreamName, Watcher } from '../host';
import { captureStream } from './capture';

/** Makes `Host.watch`. Runs that overlap share one set of listeners, and each hears of its own. */
export function processWatchers(): (watcher: Watcher) => () => void {
  // Taken now, since tests of signal handling stub them.
  const on = process.on.bind(process);
  const off = process.off.bind(process);
  let watchers: readonly Watcher[] = [];
  let releaseStreams: (() => void)[] = [];

  function uncaught(thrown: unknown, kind: 'exception' | 'rejection'): void {
    const owner = watchers.findLast(watcher => watcher.owns());
    for (const watcher of owner ? [owner] : watchers) watcher.uncaught(thrown, kind);
  }

  function printed(stream: StreamName, text: string): boolean {
    const capturing = watchers.filter(watcher => watcher.captures);
    const owner = capturing.findLast(watcher => watcher.owns()) ?? capturing[0];
    owner?.printed(stream, text);
    return owner !== undefined;
  }

  /** The newest first, since an older run may only be waiting for it. */
  function each(tell: (watcher: Watcher) => void): void {
    for (const watcher of watchers.toReversed()) tell(watcher);
  }

  const exit = (code: unknown): void => each(watcher => watcher.exiting(Number(code) || 0));
  const listeners = Object.entries({
    uncaughtException: (thrown: unknown) => uncaught(thrown, 'exception'),
    unhandledRejection: (thrown: unknown) => uncaught(thrown, 'rejection'),
    SIGINT: () => each(watcher => watcher.signalled('SIGINT', 130)),
    SIGTERM: () => each(watcher => watcher.signalled('SIGTERM', 143)),
    exit,
    // Tests clear listeners to tidy up. Without this one, an early exit would go unseen.
    removeListener(_event: unknown, listener: unknown) {
      if (listener === exit && watchers.length > 0) on('exit', exit);
    },
    beforeExit() {
      // Node only says so again if the loop had something to do in between.
      if (watchers.findLast(watcher => watcher.idle())) afterTurn(() => {});
    },
  });

  return watcher => {
    if (watchers.length === 0) for (const [event, listener] of listeners) on(event, listener);
    if (watcher.captures && releaseStreams.length === 0) {
      releaseStreams = [
        captureStream('stdout', text => printed('stdout', text)),
        captureStream('stderr', text => printed('stderr', text)),
      ];
    }
    watchers = [...watchers, watcher];

    return () => {
      watchers = watchers.filter(other => other !== watcher);
      if (watchers.length > 0) return;
      for (const [event, listener] of listeners) off(event, listener);
      for (const release of releaseStreams.splice(0)) release();
    };
  };
}
