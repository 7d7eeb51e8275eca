import type { EventMap } from '../events/event-map';
import type { TestInfo } from '../events/payloads';
import type { StreamName } from '../host/host';
import { clip } from '../values/clip';
import { originIn, responsibleStep, within } from './current';
import type { Session } from './session';
import { freshState } from './state';
import { Step } from './step';

/** How many characters one test body or hook may add to the reports. */
const OUTPUT_LIMIT = 1_000_000;

/** Turns what users' code prints into `log` events. */
export class Logs {
  /** Stands for the listeners of `log` and the reports' outputs. What they print, however late, must not come back to them. */
  private listeners: Step | undefined;

  constructor(private readonly session: Session) {}

  /** Text that was written to a standard stream. */
  captured(stream: StreamName, text: string): void {
    const { session } = this;
    const origin = originIn(session);
    const fromListener = session.bus.delivering || (origin && origin === this.listeners);
    if (fromListener || session.state.ended) session.outputs.print(stream, text);
    else this.printed(stream, text, responsibleStep(session, origin));
  }

  printed(stream: StreamName, text: string, step: Step | undefined): void {
    const room = OUTPUT_LIMIT - (step?.printed ?? 0);
    if (step) step.printed += text.length;
    if (room >= 0 && text !== '') {
      const notice = `\n[The output is cut here, at ${OUTPUT_LIMIT} characters.]\n`;
      const kept = text.length <= room ? text : clip(text, room) + notice;
      const test = step?.attempt?.info;
      this.emit(test ? { stream, text: kept, test } : { stream, text: kept }, step);
    }
    // A supervisor prints the events' text itself.
    const { captures, options, outputs } = this.session;
    if (captures && !options.supervisor) outputs.echo(stream, text);
  }

  comment(text: string, test: TestInfo, step: Step): void {
    this.emit({ stream: 'comment', text: clip(text, OUTPUT_LIMIT), test }, step);
  }

  /** A `log` from another process. */
  relayed(log: EventMap['log']): void {
    this.emit(log);
    if (this.session.standalone && log.stream !== 'comment')
      this.session.outputs.echo(log.stream, log.text);
  }

  /** Calls `fn` so that what it prints, however late, makes no `log`. */
  asListener(fn: () => void): void {
    const { session } = this;
    if (!this.listeners) {
      const plan = { body() {}, state: freshState(), limit: 0, file: null, attempt: undefined };
      this.listeners = new Step(session, { ...plan, phase: 'reporter' });
      this.listeners.open = false;
    }
    within(this.listeners, fn);
  }

  private emit(log: EventMap['log'], step?: Step): void {
    this.asListener(() => (step?.section ?? this.session).emit('log', log));
  }
}
