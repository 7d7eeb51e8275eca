// Says of every key under `test` what Gunner does with it. docs/switching/from-vitest.md repeats this.
import { ConfigError } from '@gunner/front-end';
import { listOf, type Section } from './section';

const words = (text: string): string[] => text.trim().split(/\s+/);

const FOLLOWED = words(`
  alias allowOnly bail chaiConfig clearMocks coverage css deps dir env environment
  environmentMatchGlobs environmentOptions exclude execArgv expect fakeTimers fileParallelism
  globalSetup globals hookTimeout include includeSource maxConcurrency maxWorkers mockReset mode name
  passWithNoTests poolOptions projects provide repeats resolveSnapshotPath restoreMocks retry root
  sequence server setupFiles snapshotFormat snapshotSerializers strictTags tags
  taskTitleValueFormatTruncate testNamePattern testTimeout unstubEnvs unstubGlobals update workspace`);

/** They concern Vitest's own processes, caches, output and watch mode. */
const WITHOUT_EFFECT = words(`
  api attachmentsDir benchmark cache diff disableConsoleIntercept expandSnapshotDiff experimental
  forceRerunTriggers fsModuleCache fsModuleCachePath hideSkippedTests includeTaskLocation
  injectCjsGlobals inspect inspectBrk isolate logHeapUsage maxThreads minThreads minWorkers
  onStackTrace open printConsoleTrace sharedViteServer silent singleThread slowTestThreshold teardownTimeout
  testTransformMode threads transformMode ui uiBase vmMemoryLimit watch watchExclude
  watchTriggerPatterns`);

interface Rule {
  readonly key: string;
  /** Whether the value asks for something. By default, any that is truthy does. */
  readonly applies?: (value: unknown) => boolean;
  readonly says: string;
}

const isOwnPool = (pool: unknown): boolean =>
  !['threads', 'forks', 'vmThreads', 'vmForks'].includes(String(pool));

const REFUSED: readonly Rule[] = [
  { key: 'browser.enabled', says: 'Gunner runs tests in Node' },
  { key: 'pool', applies: isOwnPool, says: 'Gunner cannot run tests in a custom pool' },
  {
    key: 'poolMatchGlobs',
    applies: pairs => listOf(pairs).some(pair => isOwnPool(Object(pair)[1])),
    says: 'Gunner cannot run tests in a custom pool',
  },
  { key: 'runner', says: 'Gunner cannot call a custom runner' },
  { key: 'snapshotEnvironment', says: 'Gunner keeps snapshots in files' },
  { key: 'sequence.sequencer', says: 'Gunner orders and shards files itself' },
  { key: 'typecheck.only', says: 'Gunner does not check types' },
  { key: 'changed', says: 'Use the flag --changed' },
  { key: 'related', says: 'Name the test files on the command line' },
  { key: 'shard', says: 'Use the flag --shard' },
  { key: 'project', says: "Name the project's files on the command line" },
  { key: 'tagsFilter', says: 'Use the flag --tag' },
  {
    key: 'deps.interopDefault',
    applies: value => value === false,
    says: 'Gunner always unwraps the default export of CommonJS',
  },
  {
    key: 'experimental.viteModuleRunner',
    applies: value => value === false,
    says: 'Gunner always loads modules by the rules of Vite',
  },
];

const isReporterOfNote = (reporter: unknown): boolean =>
  !['default', 'basic', 'verbose', 'dot', 'tree'].includes(String(listOf(reporter)[0]));

const NOTICED: readonly Rule[] = [
  {
    key: 'typecheck.enabled',
    says: 'Types are not checked, and type tests do not run. Run tsc for that',
  },
  { key: 'dangerouslyIgnoreUnhandledErrors', says: 'An unhandled error always fails the run' },
  { key: 'onUnhandledError', says: 'An unhandled error always fails the run' },
  { key: 'onConsoleLog', says: 'It is not called, so all output is kept' },
  { key: 'detectAsyncLeaks', says: 'Use the flag --fail-on-leaks' },
  { key: 'experimental.importDurations.failOnDanger', says: 'The time of imports is not checked' },
  { key: 'sequence.shuffle', says: 'Use the flag --shuffle' },
  {
    key: 'sequence.groupOrder',
    says: 'Projects may run at the same time. Use --jobs 1 if they must not',
  },
  {
    key: 'reporters',
    applies: reporters => listOf(reporters).some(isReporterOfNote),
    says: "Use Gunner's own, with --reporter",
  },
  { key: 'outputFile', says: 'Write a report with --reporter junit=<file>' },
];

const KNOWN = new Set([
  ...FOLLOWED,
  ...WITHOUT_EFFECT,
  ...[...REFUSED, ...NOTICED].map(({ key }) => key.split('.')[0]),
]);

function applying(rules: readonly Rule[], test: Section): Rule[] {
  return rules.filter(
    ({ key, applies = Boolean }) => test.get(key) != null && applies(test.get(key)),
  );
}

/** Throws for a setting that could change verdicts and is not supported. Gives notices for the rest. */
export function checkSupport(test: Section): string[] {
  const refusals = applying(REFUSED, test).map(
    ({ key, says }) => `${test.name(key)} is not supported. ${says}.`,
  );
  if (refusals.length > 0) throw new ConfigError(refusals.join('\n'));
  const unknown = Object.keys(test.values).filter(key => !KNOWN.has(key));
  return [
    ...applying(NOTICED, test).map(({ key, says }) => `${test.name(key)} is left out. ${says}.`),
    ...unknown.map(key => `${test.name(key)} is not a setting that Gunner knows, and is left out.`),
  ];
}
