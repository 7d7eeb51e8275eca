import { check, rules } from '../define/option-checks';

/** The lifetime of one attempt at a test, or of a suite, a file or the run. Each has one such object. */
export interface Scope {
  readonly kind: 'test' | 'suite' | 'file' | 'run';
  /** The scope around it. Two open scopes of which neither is around the other are concurrent. */
  readonly parent: Scope | undefined;
  readonly ended: boolean;
  /**
   * Runs `fn` when the scope ends, however it ends: after the after or End hooks, and before a
   * retry. The last one added runs first. If the scope has ended, `fn` runs at once.
   */
  defer(fn: () => unknown): void;
}

/** @internal */
export class CleanupScope implements Scope {
  ended = false;
  /** Whoever ends the scope takes these from the end, and calls them. */
  readonly deferred: (() => unknown)[] = [];

  constructor(
    readonly kind: Scope['kind'],
    readonly parent: Scope | undefined,
  ) {}

  defer(fn: () => unknown): void {
    check('The argument of defer()', fn, rules.function);
    if (this.ended) fn();
    else this.deferred.push(fn);
  }
}
