/** The settings of a project that bear on how its tests are defined and run. */
export interface Rules {
  readonly timeout: number | undefined;
  readonly retries: number | undefined;
  readonly slow: number | undefined;
  /** Whether the test with this full title is to run. */
  readonly selects: ((fullTitle: string) => boolean) | undefined;
  /** With `check-leaks`: the global variables that tests may make. */
  readonly allowedGlobals: readonly string[] | undefined;
  readonly forbidOnly: boolean;
  readonly forbidPending: boolean;
  readonly asyncOnly: boolean;
}
