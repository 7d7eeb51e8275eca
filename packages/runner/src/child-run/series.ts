import { Reaper } from '../workers/reaper';
import { type ChildOptions, ChildRun, type Heard } from './child-run';
import type { Purpose, Selection } from './protocol';
import { onSignals, withoutRepeats } from './signals';

/** Child runs, one after another. A signal cancels the one under way, and a second one ends all at once. */
export class Series {
  /** Set once a signal has come. */
  signalCode: number | undefined;
  private readonly reaper = new Reaper();
  private current: ChildRun | undefined;

  constructor() {
    onSignals(
      withoutRepeats(exitCode => {
        if (this.signalCode !== undefined) process.exit(exitCode);
        this.signalCode = exitCode;
        this.current?.cancel();
      }),
    );
  }

  run(purpose: Purpose, selection: Selection, options: ChildOptions): Promise<Heard> {
    this.current = new ChildRun(purpose, this.reaper, options);
    return this.current.run(selection);
  }

  end(): void {
    this.reaper.dismiss();
  }
}
