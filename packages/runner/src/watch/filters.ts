import type { Selection } from '../child-run/protocol';
import type { TestFile } from '../files/discover';
import type { Arguments } from '../settings/table';
import type { Request } from './keys';

/** One run, as its process is told it. */
export interface RunPlan {
  readonly flags: Arguments;
  readonly selection: Selection;
}

/** What the user has narrowed the watch to, by flags and by keys. */
export class Filters {
  private file = '';
  private title = '';

  constructor(private readonly given: Arguments) {}

  /** The flags of every run but the first, which `--changed` and `--failed` are for. */
  get flags(): Arguments {
    const flags = { ...this.given, watch: false, changed: false, failed: false };
    // A change may well affect only files that have no test of that title.
    const grep = this.title || flags.grep;
    return grep ? { ...flags, grep, passWithNoTests: true } : flags;
  }

  first(): RunPlan {
    return { flags: { ...this.given, watch: false }, selection: {} };
  }

  /** The run of all that passes the filters, but for the files whose results still hold. */
  allBut(skip: readonly string[]): RunPlan {
    return { flags: this.flags, selection: { skip, named: this.file } };
  }

  /** The run that a key asks for, if there is anything to run. `last` are the files of the last run. */
  planFor(
    request: Request,
    failing: readonly TestFile[],
    last: readonly TestFile[],
  ): RunPlan | undefined {
    if (request.type === 'all') this.file = this.title = '';
    else if (request.type === 'file') this.file = request.text.trim().replaceAll('\\', '/');
    else if (request.type === 'title') this.title = request.text;
    const { flags, selection } = this.allBut([]);
    const whole = (files: readonly TestFile[]): Selection =>
      files.length > 0 ? { ...selection, only: files.map(({ file }) => ({ file })) } : selection;

    if (request.type === 'rerun') return { flags, selection: whole(last) };
    if (request.type === 'update')
      return {
        flags: { ...flags, update: true },
        selection: whole(failing.length > 0 ? failing : last),
      };
    if (request.type === 'failed')
      return failing.length > 0 ? { flags, selection: { ...selection, only: failing } } : undefined;
    return { flags: this.title ? { ...flags, passWithNoTests: false } : flags, selection };
  }

  describe(): string[] {
    const active = [
      this.file && `files with "${this.file}"`,
      this.title && `titles with "${this.title}"`,
    ];
    const text = active.filter(Boolean).join(' and ');
    return text ? [`Running only ${text}. The key a clears that.`] : [];
  }
}
