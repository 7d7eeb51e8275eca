import { Socket } from 'node:net';
import type { Reporter, Supervisor, TestInfo } from '@gunner/core';
import { REPORTS_FD, type Report } from './protocol';

// Taken before any test can stub them.
const { stringify } = JSON;
const { setImmediate } = globalThis;

/** How long code that tests left behind may block. While the event loop turns, the limit is renewed. */
const IDLE_LIMIT = 10_000;

/**
 * A worker's line to the command. It is written synchronously before each call into users' code,
 * so the command knows where a worker was, however it dies.
 */
export class ReportChannel<Own = never> implements Supervisor {
  private buffer = '';
  private scheduled = false;
  /** Not by `fs`, which mock-fs takes over below any function that we could keep. */
  private readonly socket = new Socket({ fd: REPORTS_FD, readable: false, writable: true });
  private readonly write = this.socket.write.bind(this.socket);
  private isIdle = false;

  constructor(private readonly onLost: () => void) {
    // As Node does for standard output. The next call into users' code may never return.
    Reflect.get(this.socket, '_handle').setBlocking(true);
    setInterval(() => this.isIdle && this.returned(), IDLE_LIMIT / 10).unref();
  }

  readonly reporter: Reporter = events => {
    events.on('*', (type, payload) => {
      this.send(stringify({ type, ...payload, state: undefined, results: undefined }));
      if (type === 'log' || type === 'run:end') this.flush();
    });
  };

  readonly planned: Supervisor['planned'] = (outline, later) =>
    this.report({ type: 'plan', outline, later });

  started(test: TestInfo): void {
    this.report({ type: 'started', test });
  }

  calling(ms: number): void {
    this.isIdle = false;
    this.report({ type: 'limit', ms });
    this.flush();
  }

  returned(): void {
    this.isIdle = true;
    this.report({ type: 'limit', ms: IDLE_LIMIT });
  }

  report(report: Report | Own): void {
    this.send(stringify(report));
  }

  flush(): void {
    const text = this.buffer;
    this.buffer = '';
    if (text !== '') this.write(text);
    if (this.socket.errored) this.onLost();
  }

  private send(line: string): void {
    this.buffer += `${line}\n`;
    if (this.scheduled) return;
    this.scheduled = true;
    setImmediate(() => {
      this.scheduled = false;
      this.flush();
    });
  }
}
