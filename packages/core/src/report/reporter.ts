import type { RunEvents } from '../events/event-map';

/** Subscribes to a run's events. It is called once for each run, before `run:start`. */
export type Reporter = (events: RunEvents, context: ReporterContext) => void;

/** The part of a Node writable stream that reports need. */
export interface OutputStream {
  write(text: string, done?: (error?: Error | null) => void): unknown;
}

/** Where a report goes: a file path (folders are made), a writable stream or a function. */
export type Output = string | OutputStream | ((text: string) => unknown);

/** The options that every reporter takes. */
export interface ReporterOptions {
  /** Where the report goes. Standard output if not given. */
  output?: Output | undefined;
}

/** How a reporter uses its output. */
export interface WriterOptions {
  /** Write as the run goes: a file from the start and not whole at the end, standard output without batching. */
  live?: boolean;
  /**
   * The report shows the text of `stdout` log events itself. Otherwise, while the report has
   * standard output, what tests print there goes to standard error.
   */
  showsLogs?: boolean;
}

/** An open report. The run flushes and closes it, on `process.exit` too. */
export interface Writer {
  /** Adds text. Writes are batched, except to a terminal or a function. */
  write(text: string): void;
  /** The terminal's width now, or `undefined` when the output is not a terminal. */
  readonly columns: number | undefined;
  /** Whether to write colours, going by the output, NO_COLOR and FORCE_COLOR. */
  readonly color: boolean;
}

/** What a run offers its reporters. */
export interface ReporterContext {
  /** Whether the user asked for stack traces. */
  readonly trace: boolean;
  /** The folder that `file` fields are relative to. Empty in a browser. */
  readonly cwd: string;
  /** Opens the report's output. Throws when a file cannot be written. */
  open(output?: Output, options?: WriterOptions): Writer;
  /** The lines of a source file, without byte-order mark or line ends, if it can be read. */
  readSource(file: string): readonly string[] | undefined;
}
