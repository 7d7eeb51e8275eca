import { fieldsAt, type Options } from './options';

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

const READ = words(`
  automock bail ci clearMocks collectCoverage collectCoverageFrom coverageDirectory
  coveragePathIgnorePatterns coverageReporters coverageThreshold displayName extensionsToTreatAsEsm
  fakeTimers globalSetup globalTeardown globals injectGlobals maxConcurrency maxWorkers
  moduleDirectories moduleFileExtensions moduleNameMapper modulePathIgnorePatterns modulePaths
  passWithNoTests preset projects resetMocks resetModules resolver restoreMocks rootDir roots
  setupFiles setupFilesAfterEnv snapshotFormat snapshotResolver
  snapshotSerializers testEnvironment testEnvironmentOptions testMatch testPathIgnorePatterns
  testRegex testTimeout testURL timers transform transformIgnorePatterns updateSnapshot`);

/** These change only how Jest prints, caches, watches or manages its processes. */
const WITHOUT_EFFECT = words(`
  $schema cache cacheDirectory changedFilesWithAncestor coverageProvider dependencyExtractor
  detectOpenHandles expand extraGlobals forceCoverageMatch forceExit id logHeapUsage name
  noStackTrace notify notifyMode openHandlesTimeout prettierPath replname runTestsByPath
  sandboxInjectedGlobals showSeed silent skipFilter slowTestThreshold testLocationInResults useStderr
  verbose waitForUnhandledRejections watch watchAll watchPathIgnorePatterns watchPlugins watchman
  workerGracefulExitTimeout workerIdleMemoryLimit workerThreads`);

/** Whether an option is set to something other than what Gunner does anyway. */
type Test = (value: unknown, options: Options) => boolean;

const isOn: Test = value => (Array.isArray(value) ? value.length > 0 : Boolean(value));
const isNot =
  (usual: RegExp): Test =>
  value =>
    Boolean(value) && [value].flat().some(each => !usual.test(String([each].flat()[0])));

const usesHaste: Test = value => {
  const { hasteImplModulePath, defaultPlatform, platforms } = fieldsAt(value);
  return Boolean(hasteImplModulePath || defaultPlatform || Object(platforms).length);
};

type Table = Readonly<Record<string, readonly [applies: Test, advice: string]>>;

/** These could change which tests run or how they end. */
const REFUSED: Table = {
  runner: [isNot(/(?:^|[\\/])jest-runner(?:$|[\\/])/), 'Run that tool by itself.'],
  testRunner: [isNot(/jest-circus/), 'Gunner runs tests as jest-circus does. Remove the option.'],
  runtime: [isNot(/(?:^|[\\/])jest-runtime(?:$|[\\/])/), 'Gunner loads modules itself.'],
  moduleLoader: [isOn, 'Gunner loads modules itself.'],
  skipNodeResolution: [isOn, 'Remove the option.'],
  haste: [usesHaste, 'Use moduleNameMapper, or moduleFileExtensions such as "ios.js".'],
  unmockedModulePathPatterns: [
    (value, options) => isOn(value, options) && options.flag('automock') === true,
    'Call jest.unmock() in a set-up file.',
  ],
  filter: [isOn, 'Name the files on the command line, or use testPathIgnorePatterns.'],
  testNamePattern: [isOn, 'Use --grep.'],
  onlyFailures: [isOn, 'Use --failed.'],
  onlyChanged: [isOn, 'Use --changed.'],
  changedSince: [isOn, 'Use --changed.'],
  lastCommit: [isOn, 'Use --changed.'],
  findRelatedTests: [isOn, 'Use --changed.'],
  listTests: [isOn, 'Use --list.'],
  collectTests: [isOn, 'Use --list.'],
};

/** These are checks and outputs that are left out. */
const LEFT_OUT: Table = {
  reporters: [isNot(/^(?:default|summary|github-actions)$/), 'Choose reports with --reporter.'],
  testResultsProcessor: [isOn, 'Choose reports with --reporter.'],
  json: [isOn, 'Use --reporter json.'],
  outputFile: [isOn, 'Use --reporter json=<file>.'],
  testSequencer: [isNot(/@jest[\\/]test-sequencer/), 'Gunner chooses the order of files.'],
  randomize: [isOn, 'Use --shuffle.'],
  detectLeaks: [isOn, '--fail-on-leaks checks for open timers and sockets, but not for memory.'],
  errorOnDeprecated: [isOn, "Jasmine's globals do not exist, so using one fails anyway."],
  testFailureExitCode: [value => Number(value ?? 1) !== 1, 'A failed run exits with 1.'],
  collectCoverageOnlyFrom: [isOn, 'Use collectCoverageFrom.'],
};

/** Refuses what could change verdicts and is not supported. Gives a notice for what is left out. */
export function checkSupport(options: Options): string[] {
  return Object.entries(options.fields).flatMap(([key, value]) => {
    const where = `"${key}" in ${options.file}`;
    const [refused, leftOut] = [REFUSED[key], LEFT_OUT[key]];
    if (refused?.[0](value, options)) throw options.error(key, `is not supported. ${refused[1]}`);
    if (leftOut?.[0](value, options)) return `${where} is left out. ${leftOut[1]}`;
    const isKnown = refused || leftOut || READ.has(key) || WITHOUT_EFFECT.has(key);
    return isKnown || key.startsWith('//')
      ? []
      : `${where} is no option of Jest, and has no effect.`;
  });
}
