import type { Host, Sink, Watcher } from './host';

/** The console ends every call with a line break, so it gets whole lines. */
function consoleSink(print: (line: string) => void): Sink {
  let partial = '';
  return {
    write(text) {
      const lines = (partial + text).split('\n');
      partial = lines.pop() ?? '';
      for (const line of lines) print(line);
    },
    close() {
      if (partial) print(partial);
      partial = '';
    },
  };
}

function watchPage(watcher: Watcher): () => void {
  const onError = (event: ErrorEvent): void =>
    watcher.uncaught(event.error ?? event.message, 'exception');
  const onRejection = (event: PromiseRejectionEvent): void =>
    watcher.uncaught(event.reason, 'rejection');
  globalThis.addEventListener?.('error', onError);
  globalThis.addEventListener?.('unhandledrejection', onRejection);
  return () => {
    globalThis.removeEventListener?.('error', onError);
    globalThis.removeEventListener?.('unhandledrejection', onRejection);
  };
}

/** A page or a web worker: it has a console and uncaught errors, but no files and no exit. */
export function browserHost(): Host {
  const print = { stdout: console.log.bind(console), stderr: console.error.bind(console) };
  return {
    shared: {},
    detectsIdle: false,
    cwd: () => '',
    env: () => undefined,
    isCI: () => false,
    asyncContext: () => undefined,
    relative: (_cwd, file) => file.replace(/^[a-z]+:\/\/[^/]*\//, ''),
    readSource: () => undefined,
    original: location => location,
    openFile(path) {
      throw new Error(`Cannot write ${path}: a browser has no files. Give a function as output.`);
    },
    stream: name => consoleSink(print[name]),
    isStdout: () => false,
    watch: watchPage,
    restoreListeners() {},
    atExit: () => () => {},
    openHandles: () => [],
    exitCode: () => 0,
    fail() {},
    exit() {},
  };
}
