/** The points on which the mock functions of different runners disagree. */
export interface SpyRules {
  /** What a mock does after `mockReset()`: what it did at first, or nothing. */
  readonly afterReset: 'original' | 'nothing';
  /** The same for `mockRestore()`. With `nothing`, a spy's original is only its first implementation. */
  readonly afterRestore: 'original' | 'nothing';
  /** Whether a name from `mockName()` outlasts a reset. */
  readonly keepsName: boolean;
  /** Whether `new` works with any implementation, such as an arrow function. */
  readonly constructsAnything: boolean;
  /** Whether `mock.results` has what the implementation returned to `new`, and not the instance. */
  readonly recordsReturnOfNew?: boolean | undefined;
  /**
   * Where the outcome of a returned promise is recorded. Recording it counts as handling it, so
   * only with `nowhere` is a forgotten rejection still reported.
   */
  readonly recordsPromises: 'nowhere' | 'settledResults' | 'results';
  /** Gives the next number for `mock.invocationCallOrder`. */
  countCall(): number;
}
