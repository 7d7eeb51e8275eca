/** What a test or a `describe` block can be told, under Vitest's names. */
export interface TestOptions {
  readonly timeout?: number;
  readonly retry?:
    | number
    | {
        readonly count?: number;
        /** Milliseconds to wait before each retry. */
        readonly delay?: number;
        /** Which errors lead to a retry. A pattern is tried on the message. */
        readonly condition?: RegExp | ((error: Error) => boolean);
      };
  /** How many more times to run it. */
  readonly repeats?: number;
  readonly concurrent?: boolean;
  readonly sequential?: boolean;
  readonly shuffle?: boolean;
  readonly skip?: boolean;
  readonly only?: boolean;
  readonly todo?: boolean;
  /** The test passes when it fails. */
  readonly fails?: boolean;
  readonly tags?: string | readonly string[];
  readonly meta?: Readonly<Record<string, unknown>>;
}

/** What a runner's configuration says about one test file. The file can change some of it. */
export interface FileSettings {
  /** Whether `describe`, `expect` and the rest are globals. */
  globals: boolean;
  /** Absolute paths of modules that are loaded before the test API exists: Jest's `setupFiles`. */
  earlySetupFiles?: readonly string[] | undefined;
  /** Absolute paths of modules that are loaded before the test file, and can use the test API. */
  setupFiles?: readonly string[] | undefined;
  /** `node`, `jsdom`, `happy-dom`, or a custom one's name or path. A docblock wins over it. */
  environment?: string | undefined;
  /** The environment's options, in the form of the runner's own configuration. */
  environmentOptions?: Readonly<Record<string, unknown>> | undefined;

  /** Milliseconds, 0 for no limit. */
  testTimeout?: number | undefined;
  hookTimeout?: number | undefined;
  /** How often a failed test is run again. */
  retries?: number | undefined;
  /** How many concurrent tests may be under way at once. */
  maxConcurrency?: number | undefined;
  /** Whether tests are concurrent unless they say otherwise. */
  concurrent?: boolean | undefined;
  /** `stack` runs a suite's after hooks in reverse, `parallel` runs its hooks of one kind together. */
  hookOrder?: 'list' | 'stack' | 'parallel' | undefined;
  /** Whether a test that makes no assertion fails. */
  requireAssertions?: boolean | undefined;
  /** The defaults of `expect.poll`, in milliseconds. */
  poll?: { readonly interval?: number; readonly timeout?: number } | undefined;
  /** Tests whose full name does not match it are skipped. */
  namePattern?: RegExp | undefined;
  /** Options that every test inherits. */
  testOptions?: TestOptions | undefined;
  /** The options that each tag gives to its tests. */
  tags?:
    | readonly (TestOptions & { readonly name: string; readonly priority?: number })[]
    | undefined;
  /** Whether a tag that is not among `tags` is an error. */
  strictTags?: boolean | undefined;
  /** Whether a `describe` block of Vitest's may be without tests. */
  allowEmptySuites?: boolean | undefined;
  /** The length at which a value in a title is cut. */
  titleValueLength?: number | undefined;
  /** chai's `config`. */
  chai?: Readonly<Record<string, unknown>> | undefined;
  /** The name of the Vitest project. */
  projectName?: string | undefined;
  /** What `inject` gives: the values that the global set-up has provided. */
  provided?: Readonly<Record<string, unknown>> | undefined;

  /** What is done to mocks before each test. */
  clearMocks?: boolean | undefined;
  resetMocks?: boolean | undefined;
  restoreMocks?: boolean | undefined;
  resetModules?: boolean | undefined;
  unstubEnvs?: boolean | undefined;
  unstubGlobals?: boolean | undefined;
  /** Whether every module of the project is mocked unless a test says otherwise. */
  automock?: boolean | undefined;
  /** The folders in which a `__mocks__` folder stands for packages. By default, the root. */
  mockRoots?: readonly string[] | undefined;
  /** The defaults of `useFakeTimers`, in the form of the runner's own configuration. */
  fakeTimers?: Readonly<Record<string, unknown>> | undefined;

  /** Options of pretty-format for snapshots. */
  snapshotFormat?: Readonly<Record<string, unknown>> | undefined;
  /** Absolute paths of modules that each export a serializer. */
  snapshotSerializers?: readonly string[] | undefined;
  /** Where a test file's snapshots are kept, if not in `__snapshots__` beside it. */
  snapshotPath?: ((testFile: string) => string) | undefined;
  /** Which snapshots may be written: all that differ, those that are missing, or none. */
  updateSnapshots?: 'all' | 'new' | 'none' | undefined;
}
