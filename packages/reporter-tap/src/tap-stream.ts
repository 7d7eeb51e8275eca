import type { ErrorData, Writer } from '@gunner/core';
import { diagnostics } from './diagnostics';
import { commentLines, description } from './escape';

/** How a test point ends. */
export type Verdict =
  | { readonly status: 'pass' }
  | { readonly status: 'fail'; readonly errors: readonly ErrorData[] }
  | { readonly status: 'skip' | 'todo'; readonly reason: string | null };

/** The whole stream, or a subtest in it. */
interface Level {
  readonly indent: string;
  points: number;
  failed: boolean;
}

function directiveOf(verdict: Verdict): string {
  if (!('reason' in verdict)) return '';
  const reason = verdict.reason ? ` ${description(verdict.reason)}` : '';
  return ` # ${verdict.status.toUpperCase()}${reason}`;
}

/** Writes the lines of TAP: it numbers test points, indents subtests and makes their plans. */
export class TapStream {
  private readonly outer: Level[] = [];
  private level: Level = { indent: '', points: 0, failed: false };
  /** The source of a comment whose line has not been ended. */
  private printing: string | undefined;

  constructor(
    private readonly writer: Writer,
    private readonly trace: boolean,
  ) {}

  /** `text` must be one line of valid TAP. */
  line(text: string): void {
    this.endComment();
    this.writer.write(`${this.level.indent}${text}\n`);
  }

  /**
   * Adds users' text to the comments. They start with `#>`, so that none can pass for one that
   * means something: `# Subtest`, or a heading to tap-spec.
   */
  print(source: string, text: string): void {
    if (this.printing !== source) this.endComment();
    const lines = commentLines(text);
    const last = lines.pop();
    for (const line of lines) {
      this.writer.write(`${this.commentStart(line)}${line}\n`);
      this.printing = undefined;
    }
    if (!last) return;
    this.writer.write(this.commentStart(last) + last);
    this.printing = source;
  }

  point(title: string, verdict: Verdict): void {
    const { level } = this;
    const failed = verdict.status === 'fail';
    level.failed ||= failed;
    const name = title && ` - ${description(title)}`;
    this.line(`${failed ? 'not ok' : 'ok'} ${++level.points}${name}${directiveOf(verdict)}`);
    if (!failed) return;
    for (const line of diagnostics(verdict.errors, this.trace)) this.line(`  ${line}`);
  }

  startSubtest(title: string): void {
    this.line(title ? `# Subtest: ${description(title)}` : '# Subtest');
    this.outer.push(this.level);
    this.level = { indent: `${this.level.indent}    `, points: 0, failed: false };
  }

  /** A failure inside fails its point whatever the verdict: some readers see the top level alone. */
  endSubtest(title: string, verdict: Verdict): void {
    const hidesFailure = this.level.failed && verdict.status !== 'fail';
    this.plan();
    this.level = this.outer.pop() ?? this.level;
    this.point(title, hidesFailure ? { status: 'fail', errors: [] } : verdict);
  }

  plan(): void {
    this.line(`1..${this.level.points}`);
  }

  private commentStart(line: string): string {
    if (this.printing !== undefined) return '';
    return `${this.level.indent}#>${line && ' '}`;
  }

  private endComment(): void {
    if (this.printing !== undefined) this.writer.write('\n');
    this.printing = undefined;
  }
}
