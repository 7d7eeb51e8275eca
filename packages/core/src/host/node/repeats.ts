import { afterTurn, resolved, startTimer } from '../clock';
import { errorCode } from './report-file';

/** Signals that come within this many milliseconds of the first are one signal. */
const REPEAT_TIME = 1000;

/**
 * Gives a function that says whether a signal is a new one. npm and c8 pass a Ctrl-C on to a process
 * that has had it from the terminal already.
 */
export function signalFilter(): () => boolean {
  let isRecent = false;
  const forget = (): void => {
    isRecent = false;
  };
  return () => {
    if (isRecent) return false;
    isRecent = true;
    // A repeat that came while a hook blocked is delivered after the timers, but within the turn.
    startTimer(() => afterTurn(forget), REPEAT_TIME).unref();
    return true;
  };
}

/** With `--unhandled-rejections=strict`, Node raises a rejection as an exception and then emits it too. */
export class RaisedRejections {
  private last: { readonly thrown: unknown } | undefined;

  add(thrown: unknown): void {
    this.last = { thrown };
    void resolved().then(() => {
      this.last = undefined;
    });
  }

  /** Whether this rejection has just been raised. Node raises a reason that is no error in a wrapper. */
  take(reason: unknown): boolean {
    const { last } = this;
    this.last = undefined;
    if (!last) return false;
    return last.thrown === reason || errorCode(last.thrown) === 'ERR_UNHANDLED_REJECTION';
  }
}
