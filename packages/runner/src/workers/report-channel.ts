import { writeSync } from 'node:fs';
import type { Reporter, Supervisor } from '@gunner/core';
import { REPORTS_FD, type Report } from './protocol';

// Taken before any test can stub them.
const write = writeSync;
const toBytes: (text: string) => Uint8Array = Buffer.from.bind(Buffer);
const { stringify } = JSON;
const { setImmediate } = globalThis;

/** How long code that tests left behind may block. While the event loop turns, the limit is renewed. */
const IDLE_LIMIT = 10_000;

/**
 * A worker's line to the command. It is written synchronously before each call into users' code,
 * so the command knows where a worker was, however it dies.
 */
export class ReportChannel implements Supervisor {
  private buffer = '';
  private scheduled = false;

  private isIdle = false;

  constructor(private readonly onLost: () => void) {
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

  calling(ms: number): void {
    this.isIdle = false;
    this.report({ type: 'limit', ms });
    this.flush();
  }

  returned(): void {
    this.isIdle = true;
    this.report({ type: 'limit', ms: IDLE_LIMIT });
  }

  report(report: Report): void {
    this.send(stringify(report));
  }

  flush(): void {
    const bytes = toBytes(this.buffer);
    this.buffer = '';
    for (let written = 0; written < bytes.length; ) {
      try {
        written += write(REPORTS_FD, bytes, written);
      } catch (error) {
        if (Object(error).code === 'EAGAIN') continue;
        this.onLost();
        return;
      }
    }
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
