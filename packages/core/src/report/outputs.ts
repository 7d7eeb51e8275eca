import { host } from '../host';
import type { Sink, StreamName } from '../host/host';
import { descriptorOf } from '../host/paths';
import { printInline } from '../values/print';
import type { Output, Writer, WriterOptions } from './reporter';
import { functionSink, streamSink } from './sinks';
import { BatchWriter } from './writer';

function wantsColor(sink: Sink): boolean {
  const force = host.env('FORCE_COLOR');
  if (force !== undefined) return force !== '0' && force !== 'false';
  return sink.columns !== undefined && !host.env('NO_COLOR');
}

/** The report files that runs in this process have open. */
const openFiles = new Set<string>();

/** Everything that a run writes to: its reports, and the standard streams. */
export class Outputs {
  private readonly writers: BatchWriter[] = [];
  private readonly standard: Partial<Record<StreamName, BatchWriter>> = {};
  private readonly files: string[] = [];
  /** What the reports on standard output do about the tests' own printing. */
  private stdoutUse: 'free' | 'showsLogs' | 'reserved' = 'free';

  constructor(
    private readonly openStandard: (name: StreamName) => Sink,
    private readonly onFailure: (what: string, thrown: unknown) => void,
    /** Calls `write` so that what it prints is not taken for a test's. */
    private readonly asListener: (write: () => void) => void,
  ) {}

  open(
    output: Output | undefined,
    { live = false, showsLogs = false }: WriterOptions = {},
  ): Writer {
    const isStdout =
      typeof output === 'string'
        ? descriptorOf(output) === 1
        : typeof output === 'object' && host.isStdout(output);
    if (output === undefined || isStdout) {
      if (this.stdoutUse !== 'showsLogs') this.stdoutUse = showsLogs ? 'showsLogs' : 'reserved';
      const stdout = this.stream('stdout');
      if (live) stdout.batched = false;
      return stdout;
    }
    if (typeof output === 'string' && output !== '') return this.openFile(output, live);
    if (typeof output === 'function') return this.add('its function', functionSink(output), false);
    if (typeof output === 'object' && typeof output?.write === 'function') {
      return this.add('its stream', streamSink(output), true);
    }
    throw new TypeError(
      `output must be a file path, a writable stream or a function, not ${printInline(output)}.`,
    );
  }

  /** Lets through what a test printed, unless a report shows it. */
  echo(name: StreamName, text: string): void {
    if (name === 'stderr' || this.stdoutUse !== 'showsLogs') this.print(name, text);
    // The test may go on to block for ever, and then this text is the only clue.
    else this.standard.stdout?.flush();
  }

  /** Prints in order with the reports, and without corrupting one. */
  print(name: StreamName, text: string): void {
    const stream = this.stream(this.stdoutUse === 'reserved' ? 'stderr' : name);
    this.standard.stdout?.flush();
    stream.write(text);
    stream.flush();
  }

  flush(): void {
    for (const writer of this.writers) writer.flush();
  }

  close(): void {
    for (const writer of this.writers) writer.close();
    for (const file of this.files.splice(0)) openFiles.delete(file);
  }

  giveUp(why: string): void {
    for (const writer of this.writers) writer.giveUp(why);
  }

  async drained(): Promise<void> {
    for (const writer of this.writers) await writer.drained();
  }

  private stream(name: StreamName): BatchWriter {
    this.standard[name] ??= this.add(name, this.openStandard(name), true);
    return this.standard[name];
  }

  private openFile(path: string, live: boolean): Writer {
    const key = `${host.cwd()}/${host.relative(host.cwd(), path)}`;
    if (openFiles.has(key) && descriptorOf(path) !== 2 && !/^\/dev\/(?:null|tty)$/.test(path)) {
      throw new Error(`Two reports are to be written to ${path}. Give each a file of its own.`);
    }
    openFiles.add(key);
    this.files.push(key);
    try {
      return this.add(path, host.openFile(path, live), true, false);
    } catch (thrown) {
      const why = thrown instanceof Error ? thrown.message : thrown;
      throw new Error(
        `Cannot write the report to ${path} (${why}). Choose a path that can be written.`,
      );
    }
  }

  private add(where: string, sink: Sink, batched: boolean, color = wantsColor(sink)): BatchWriter {
    const writer = new BatchWriter(sink, {
      batched: batched && sink.columns === undefined,
      color,
      deliver: this.asListener,
      onFailure: thrown => this.onFailure(`Cannot write the report to ${where}`, thrown),
    });
    this.writers.push(writer);
    return writer;
  }
}
