import { afterTurn } from '../host/clock';
import type { Sink } from '../host/host';
import type { Writer } from './reporter';

const BATCH_LENGTH = 32_768;

export interface WriterSetup {
  readonly batched: boolean;
  readonly color: boolean;
  /** Makes the call that hands text to the sink. */
  readonly deliver: (write: () => void) => void;
  /** Called once. What is written after a failure is dropped. */
  readonly onFailure: (thrown: unknown) => void;
}

/** Gathers small writes until the event loop turns, since a system call costs more than a test. */
export class BatchWriter implements Writer {
  readonly color: boolean;
  batched: boolean;
  private buffer = '';
  private scheduled = false;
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
    if (!this.batched || this.state !== 'open' || this.buffer.length >= BATCH_LENGTH) {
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

  private fail(thrown: unknown): void {
    if (this.state === 'failed') return;
    this.state = 'failed';
    this.setup.onFailure(thrown);
  }
}
