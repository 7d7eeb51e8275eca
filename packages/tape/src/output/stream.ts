import { Emitter } from '../platform/emitter';
import { isStandardStream } from '../platform/runtime';

/** The part of a writable stream that `pipe` needs. */
export interface Destination {
  write(chunk: unknown): unknown;
  end?(): unknown;
  emit?(event: string, ...args: never[]): unknown;
}

/** What `createStream` can be told. */
export interface StreamOptions {
  /** Give a row for each test, assertion and end, in place of TAP text. */
  objectMode?: boolean | undefined;
}

const END = Symbol('end');

/** A stream of `data` events and then `end`. It is synchronous, and needs nothing of Node. */
export class ResultStream extends Emitter {
  /** False once it has ended. */
  readable = true;
  private readonly waiting: unknown[] = [];
  private paused = false;
  private finished = false;

  /** Writes all data to `destination`, and ends it unless it is a standard stream or `end` is false. */
  pipe<To extends Destination>(destination: To, options?: { end?: boolean | undefined }): To {
    this.on('data', chunk => destination.write(chunk));
    if (options?.end !== false && !isStandardStream(destination)) {
      this.once('end', () => destination.end?.());
    }
    if (destination.emit) Reflect.apply(destination.emit, destination, ['pipe', this]);
    return destination;
  }

  /** Holds data back until `resume`. */
  pause(): this {
    this.paused = true;
    return this;
  }

  /** Gives the data that was held back, and goes on. */
  resume(): this {
    this.paused = false;
    this.flow();
    return this;
  }

  /** Drops all further data. */
  destroy(): this {
    if (!this.readable) return this;
    this.readable = false;
    this.finished = true;
    this.waiting.length = 0;
    this.emit('close');
    return this;
  }

  /** @internal */
  push(chunk: unknown): void {
    if (this.finished) return;
    this.waiting.push(chunk);
    this.flow();
  }

  /** @internal */
  finish(): void {
    this.push(END);
    this.finished = true;
  }

  private flow(): void {
    while (!this.paused && this.waiting.length > 0) {
      const chunk = this.waiting.shift();
      this.emit(chunk === END ? 'end' : 'data', chunk);
      if (chunk === END) this.destroy();
    }
  }
}
