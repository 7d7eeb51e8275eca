import { afterTurn } from '../clock';
import type { Host, StreamName, Watcher } from '../host';
import { captureStream } from './capture';
import { wrap } from './exit-code';
import { ProcessListeners } from './process-listeners';
import { RaisedRejections, signalFilter } from './repeats';

/** Runs that overlap share one set of listeners. An error or printed text goes to the run that caused it. */
export function processWatchers(): Pick<Host, 'watch' | 'restoreListeners'> {
  let watchers: readonly Watcher[] = [];
  let releaseStreams: (() => void)[] = [];
  let releaseExit: (() => void) | undefined;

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

  /** Tells every run, the newest first, since an older run may only be waiting for a newer one. */
  function each(tell: (watcher: Watcher) => void): void {
    for (const watcher of watchers.toReversed()) tell(watcher);
  }

  const isNewSignal = signalFilter();
  const raised = new RaisedRejections();
  // Tests emit these events to try their own handlers. A real signal comes with its number, and a
  // real `exit` with `process._exiting` set.
  const onSignal = (name: string, exitCode: number) => (_name: unknown, number: unknown) => {
    if (typeof number === 'number' && isNewSignal())
      each(watcher => watcher.signalled(name, exitCode));
  };
  const listeners = new ProcessListeners({
    uncaughtException(thrown, origin) {
      if (origin === 'unhandledRejection') raised.add(thrown);
      uncaught(thrown, 'exception');
    },
    unhandledRejection(reason) {
      if (!raised.take(reason)) uncaught(reason, 'rejection');
    },
    SIGINT: onSignal('SIGINT', 130),
    SIGTERM: onSignal('SIGTERM', 143),
    exit(code) {
      if (Reflect.get(process, '_exiting') !== false)
        each(watcher => watcher.exiting(Number(code) || 0));
    },
    beforeExit() {
      if (watchers.some(watcher => watcher.owns())) return;
      // Node emits `beforeExit` again only if the event loop has had work since, so it is given some.
      if (watchers.findLast(watcher => watcher.idle())) afterTurn(() => {});
    },
  });

  /** An exit listener that calls `process.exit` ends the process before the later ones hear of it. */
  function guardExit(): () => void {
    return wrap('reallyExit', (reallyExit, [code]) => {
      if (watchers.length === 0) return reallyExit(code);
      each(watcher => watcher.exiting(Number(code) || 0));
      return reallyExit(process.exitCode ?? code);
    });
  }

  function watch(watcher: Watcher): () => void {
    if (watchers.length === 0) {
      listeners.install();
      releaseExit = guardExit();
    }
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
      listeners.remove();
      releaseExit?.();
      for (const release of releaseStreams.splice(0)) release();
    };
  }

  return { watch, restoreListeners: () => listeners.restoreAll() };
}
