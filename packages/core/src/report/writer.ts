import { afterTurn, now } from '../host/clock';
import type { Sink } from '../host/host';
import type { Writer } from './reporter';

const BATCH_LENGTH = 32_768;

/** How many writes in a row may go out one by one, and how many more each millisecond allows. */
const MAX_DIRECT_WRITES = 100;
const DIRECT_WRITES_PER_MS = 0.5;

export interface WriterSetup {
  readonly batched: boolean;
  readonly color: boolean;
  /** Makes the call that hands text to the sink. */
  readonly deliver: (write: () => void) => void;
  /** Called once. What is written after a failure is dropped. */
  readonly onFailure: (thrown: unknown) => void;
}

/**
 * Passes text on at once, so that a test that blocks hides no earlier result. Only when many
 * writes come less than 2 ms apart does it gather them, until the event loop turns or they slow down.
 */
export class BatchWriter implements Writer {
  readonly color: boolean;
  batched: boolean;
  private buffer = '';
  private scheduled = false;
  private directWrites = MAX_DIRECT_WRITES;
  private lastWriteAt = now();
  private state: 'open' | 'closed' | 'failed' = 'open';

  constructor(
    private readonly sink: Sink,
    private readonly setup: WriterSetup,
  ) {
    this.color = setup.color;
    this.batched = setup.batched;
  }

  get columns(): number | undefined {
    return this.sink.columns;
  }

  readonly write = (text: string): void => {
    this.buffer += text;
    const isDue = this.state !== 'open' || this.buffer.length >= BATCH_LENGTH;
    if (!this.batched || isDue || this.takeDirectWrite()) {
      this.flush();
    } else if (!this.scheduled) {
      this.scheduled = true;
      afterTurn(() => {
        this.scheduled = false;
        this.flush();
      });
    }
  };

  flush(): void {
    const text = this.buffer;
    this.buffer = '';
    // A closed file's descriptor may already be somebody else's.
    const gone = this.state === 'failed' || (this.state === 'closed' && this.sink.close);
    if (text === '' || gone) return;
    try {
      this.setup.deliver(() => this.sink.write(text));
    } catch (thrown) {
      this.fail(thrown);
    }
  }

  close(): void {
    this.flush();
    if (this.state !== 'open') return;
    this.state = 'closed';
    try {
      this.sink.close?.();
    } catch (thrown) {
      this.fail(thrown);
    }
  }

  async drained(): Promise<void> {
    await this.sink.drained?.().catch(thrown => this.fail(thrown));
  }

  /** Fails the report if some of it is still on its way. */
  giveUp(why: string): void {
    if (this.sink.busy) this.fail(new Error(why));
  }

  private takeDirectWrite(): boolean {
    const at = now();
    const earned = (at - this.lastWriteAt) * DIRECT_WRITES_PER_MS;
    this.lastWriteAt = at;
    this.directWrites = Math.min(this.directWrites + earned, MAX_DIRECT_WRITES);
    if (this.directWrites < 1) return false;
    this.directWrites--;
    return true;
  }

  private fail(thrown: unknown): void {
    if (this.state === 'failed') return;
    this.state = 'failed';
    this.setup.onFailure(thrown);
  }
}
