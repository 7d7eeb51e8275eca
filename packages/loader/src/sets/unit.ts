import type { ImportKind, Interop } from '../contract/options';
import { drive, type Steps } from '../evaluate/steps';
import { type Views, viewsOf } from '../evaluate/views';

/** One module's import of another. */
export interface Edge {
  readonly specifier: string;
  readonly kind: ImportKind;
  readonly unit: Unit;
}

/** One instance of a module, of any kind. */
export abstract class Unit {
  readonly id: string;
  state: 'new' | 'running' | 'done' | 'failed' = 'new';
  /** The modules whose evaluation this one is waiting for. */
  readonly waitsFor = new Set<Unit>();
  /** The unfinished modules that it is in a cycle with. If one of them fails, so has this. */
  readonly cycle = new Set<Unit>();
  #pending: Promise<void> | undefined;
  #error: unknown;
  #nodeViews: Views | undefined;

  constructor(id: string) {
    this.id = id;
  }

  /** What `require` gives. */
  abstract get exports(): unknown;

  protected abstract steps(canWait: boolean): Steps;

  /** Whether to throw the same error to later importers, rather than try again. */
  protected keepsFailure(_thrown: unknown): boolean {
    return false;
  }

  views(interop: Interop): Views {
    if (interop !== 'node' || this.state !== 'done') return viewsOf(this.exports, interop);
    this.#nodeViews ??= viewsOf(this.exports, interop);
    return this.#nodeViews;
  }

  /** Starts the evaluation, unless it has started. Gives a promise while that is waiting for something. */
  evaluate(canWait: boolean): Promise<void> | undefined {
    for (const unit of [this, ...this.cycle]) if (unit.state === 'failed') throw unit.#error;
    if (this.state === 'new') this.#pending = drive(this.#run(canWait));
    return this.#pending;
  }

  *#run(canWait: boolean): Steps {
    this.state = 'running';
    try {
      yield* this.steps(canWait);
      this.state = 'done';
    } catch (thrown) {
      this.state = this.keepsFailure(thrown) ? 'failed' : 'new';
      this.#error = thrown;
      throw thrown;
    } finally {
      this.#pending = undefined;
    }
  }

  /** Evaluates `unit`. Gives a promise to wait for, unless `unit` in turn is waiting for this module. */
  need(unit: Unit): Promise<void> | undefined {
    const stop = (): void => void this.waitsFor.delete(unit);
    let pending: Promise<void> | undefined;
    // Before it starts, since its own imports may lead back here at once.
    this.waitsFor.add(unit);
    try {
      pending = unit.evaluate(true);
      if (pending && unit.#isWaitingFor(this)) pending = undefined;
      return pending;
    } finally {
      if (pending) pending.then(stop, stop);
      else stop();
    }
  }

  #isWaitingFor(other: Unit): boolean {
    const reached = new Set<Unit>([this]);
    for (const unit of reached) for (const next of unit.waitsFor) reached.add(next);
    return reached.has(other);
  }
}
