import { resolve } from 'node:path';
import {
  ConfigError,
  type ConfigureContext,
  type CoverageSettings,
  type Project,
  setVariables,
} from '@gunner/front-end';
import { type Command, scriptCommands } from './command';
import { findTestFiles } from './test-files';

/** What the process that runs a project's files needs to know. Plain JSON data. */
export interface Settings {
  /** The time limit of tests that set none. 0 means no limit. */
  readonly timeout: number;
  /** `node --test` ignores `only` marks, and with `--test-only` runs nothing else. */
  readonly only: 'ignored' | 'honoured' | 'required';
  /** Modules to load before each file, as absolute paths. */
  readonly preload: readonly string[];
  /** The variables that the test script sets. */
  readonly env: Readonly<Record<string, string>>;
}

/** Modules that only teach Node TypeScript. Gunner's compiler stands in for them. */
const COMPILERS = /^(?:tsx|ts-node|@swc(?:-node)?\/register|esbuild-register)(?:\/|$)/;

/** Flags that are read here, or that turn on what Gunner always has. All others go to Node. */
const NOT_FOR_NODE =
  /^(?:test(?:-.*)?|experimental-(?:test-.*|strip-types|transform-types)|require|import|enable-source-maps|no-warnings|disable-warning|watch|tsconfig)$/;

const loader = (): typeof import('@gunner/loader') => require('@gunner/loader');

function valuesOf({ flags }: Command, ...names: string[]): string[] {
  return flags.filter(([name]) => names.includes(name)).map(([, value]) => value ?? '');
}

function numberOf(command: Command, name: string): number | undefined {
  const value = valuesOf(command, name).at(-1);
  if (value === undefined || /^\d+(?:\.\d+)?$/.test(value))
    return value ? Number(value) : undefined;
  throw new ConfigError(
    `Node's flag --${name} takes a number, and the test script gives it "${value}".`,
  );
}

function locate(specifier: string, root: string): string {
  const from = resolve(root, 'package.json');
  const { resolveModule } = loader();
  const found =
    resolveModule(specifier, from, { kind: 'import' }) ??
    resolveModule(resolve(root, specifier), from);
  if (!found)
    throw new ConfigError(
      `The test script has Node load "${specifier}", which was not found from ${root}.`,
    );
  return found;
}

function coverageOf(command: Command): CoverageSettings | undefined {
  if (valuesOf(command, 'experimental-test-coverage').length === 0) return undefined;
  const [include, exclude] = ['include', 'exclude'].map(name =>
    valuesOf(command, `test-coverage-${name}`),
  );
  const [lines, branches, functions] = ['lines', 'branches', 'functions'].map(name =>
    numberOf(command, `test-coverage-${name}`),
  );
  return {
    enabled: true,
    include: include?.length ? include : undefined,
    exclude: exclude?.length ? exclude : undefined,
    thresholds: [{ lines, branches, functions }],
  };
}

function globalSetUpOf(command: Command, root: string): Pick<Project, 'setUp' | 'tearDown'> {
  const specifier = valuesOf(command, 'test-global-setup').at(-1);
  if (!specifier) return {};
  const path = locate(specifier, root);
  const call =
    (name: string): Project['setUp'] =>
    async ({ timeout }) => {
      timeout(0);
      const restoreVariables = setVariables(command.env);
      try {
        const exports = Object(await loader().loadModule(path));
        await (exports[name] ?? exports.default?.[name])?.();
      } finally {
        restoreVariables();
      }
    };
  return { setUp: call('globalSetup'), tearDown: call('globalTeardown') };
}

function projectOf(command: Command, root: string): Project<Settings> {
  const preload = valuesOf(command, 'require', 'import').filter(name => !COMPILERS.test(name));
  const nodeOptions = command.flags
    .filter(([name, value]) => !NOT_FOR_NODE.test(name) && !COMPILERS.test(value ?? ''))
    .map(([name, value]) => (value === undefined ? `--${name}` : `--${name}=${value}`));
  const isShared =
    valuesOf(command, 'test-isolation', 'experimental-test-isolation').at(-1) === 'none';
  // What is loaded first may hook into Node's own loading, which a file's own modules would go round.
  const needsProcess =
    preload.length > 0 ||
    valuesOf(command, 'loader', 'experimental-loader').some(name => !COMPILERS.test(name));
  const honoursOnly = isShared ? 'honoured' : 'ignored';
  return {
    root,
    files: findTestFiles(command.patterns, root),
    settings: {
      timeout: numberOf(command, 'test-timeout') ?? 0,
      only: valuesOf(command, 'test-only').length > 0 ? 'required' : honoursOnly,
      preload: preload.map(specifier => locate(specifier, root)),
      env: command.env,
    },
    isolate: isShared ? 'none' : needsProcess ? 'process' : undefined,
    jobs: isShared ? 1 : numberOf(command, 'test-concurrency') || 'auto',
    nodeOptions,
    allowOnly: valuesOf(command, 'test-only').length > 0 || undefined,
    coverage: coverageOf(command),
    ...globalSetUpOf(command, root),
  };
}

function importsNodeTest(file: string): boolean {
  return loader()
    .outlineOf(file)
    .imports.some(({ specifier }) => specifier === 'node:test');
}

/** @internal A project for each `node --test` command of the package's test script, or else one. */
export function configure(context: ConfigureContext): Project<Settings>[] {
  const { root } = context.package;
  const commands = scriptCommands(context);
  if (commands.length > 0) {
    return commands.map((command, index) => ({
      ...projectOf(command, root),
      name: commands.length > 1 ? `node --test ${index + 1}` : undefined,
    }));
  }
  // Nothing says that the package uses `node --test`, so its other files keep their runners.
  const files = findTestFiles([], root).filter(importsNodeTest);
  return [
    { root, files, jobs: 'auto', settings: { timeout: 0, only: 'honoured', preload: [], env: {} } },
  ];
}
