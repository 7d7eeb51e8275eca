import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { serialize } from 'node:v8';
import type { ConfigureContext, Project } from '@gunner/front-end';
import { readSource } from '@gunner/loader';
import { globSync } from 'tinyglobby';
import { configDefaults } from '../config/defaults';
import { CONFIG_NAMES, fileIn, foldersUp, vitestVersion } from '../config/locations';
import { checkSupport } from '../config/support';
import { coverageOf } from './coverage';
import { fileSettingsOf } from './file-settings';
import { GlobalSetup } from './global-setup';
import { moduleOptionsOf } from './module-options';
import { type Configuration, type Origin, readProject } from './read-project';
import { scriptFlags } from './test-script';
import { type Member, membersOf } from './workspace';

/** What the process that runs a file is told about its project. */
export interface Settings {
  readonly origin: Origin;
  /** The configuration that the run starts from, which has some settings for all projects. */
  readonly top: Origin;
  readonly name: string | undefined;
  /** The values for `inject`, serialized by V8, in base64. */
  provided: string;
}

function testFiles({ test, root, origin }: Configuration): string[] {
  const defaults = configDefaults(origin.major);
  const find = (patterns: string[]): string[] =>
    globSync(patterns, {
      cwd: resolve(root, test.text('dir') ?? '.'),
      ignore: test.texts('exclude') ?? defaults.exclude,
      absolute: true,
      dot: true,
      expandDirectories: false,
    }).map(path => resolve(path));
  const inSource = find(test.texts('includeSource') ?? []).filter(path =>
    readSource(path).includes('import.meta.vitest'),
  );
  return [...new Set([...find(test.texts('include') ?? defaults.include), ...inSource])].sort();
}

const POOLS = ['threads', 'forks', 'vmThreads', 'vmForks'];

function jobsOf({ test }: Configuration): number | undefined {
  const inPools = (keys: string[]): unknown[] =>
    POOLS.flatMap(pool => keys.map(key => test.get(`poolOptions.${pool}.${key}`)));
  const single = [test.get('singleThread'), ...inPools(['singleThread', 'singleFork'])].some(
    Boolean,
  );
  if (single || test.get('fileParallelism') === false) return 1;
  const most = [test.get('maxWorkers'), ...inPools(['maxThreads', 'maxForks'])].map(Number);
  return most.find(count => Number.isInteger(count) && count > 0);
}

function nodeOptionsOf({ test, origin }: Configuration): string[] {
  const pool = test.text('pool') ?? (origin.major < 2 ? 'threads' : 'forks');
  return test.texts('execArgv') ?? test.texts(`poolOptions.${pool}.execArgv`) ?? [];
}

function projectOf(member: Member, top: Configuration, setups: GlobalSetup[]): Project<Settings> {
  const { name, configuration } = member;
  const { origin, root } = configuration;
  const provided = (): string =>
    serialize(Object.assign({}, ...setups.map(setup => setup.provided))).toString('base64');
  const settings: Settings = { origin, top: top.origin, name, provided: provided() };
  // These are needed only later, but what is wrong with them has to stop the run now.
  const { globals } = fileSettingsOf(configuration, top);
  moduleOptionsOf(configuration, true);
  const started: GlobalSetup[] = [];
  return {
    name,
    root,
    files: testFiles(configuration),
    settings,
    globals,
    jobs: jobsOf(configuration) ?? jobsOf(top) ?? 'auto',
    nodeOptions: nodeOptionsOf(configuration),
    bail: top.test.number('bail') || undefined,
    passWithNoTests: top.test.flag('passWithNoTests'),
    allowOnly: top.test.flag('allowOnly'),
    coverage: coverageOf(
      top.test.section('coverage'),
      origin.major,
      configDefaults(origin.major).coverage.exclude,
    ),
    ...(setups.some(setup => !setup.isEmpty) && {
      async setUp() {
        for (const setup of setups) {
          started.unshift(setup);
          await setup.start();
        }
        settings.provided = provided();
      },
      async tearDown() {
        const errors: unknown[] = [];
        for (const setup of started) await setup.end().catch(error => errors.push(error));
        if (errors.length > 0) throw errors[0];
      },
    }),
  };
}

function originOf({ package: { root, testScript }, notice }: ConfigureContext): Origin {
  const major = vitestVersion(root);
  const { config, test, others } = scriptFlags(testScript);
  const named = config && resolve(root, config);
  const found = named && existsSync(named) ? named : undefined;
  const left = [...(named && !found ? [`--config ${config}`] : []), ...others];
  if (left.length > 0) {
    notice(`The test script gives Vitest arguments that Gunner leaves out: ${left.join(' ')}`);
  }
  // Until version 5, Vitest also looks in the folders above.
  const folders = major < 5 ? foldersUp(root) : [root];
  const file = found ?? folders.map(folder => fileIn(folder, CONFIG_NAMES)).find(Boolean);
  return { folder: root, major, file, flags: test };
}

/** The projects that Vitest would run if it were started in a package's folder. */
export async function configure(context: ConfigureContext): Promise<Project<Settings>[]> {
  const top = await readProject(originOf(context));
  const members = await membersOf(top);
  const setups = new Map<Configuration, GlobalSetup>();
  const setupOf = (configuration: Configuration): GlobalSetup => {
    const known = setups.get(configuration);
    if (known) return known;
    for (const notice of checkSupport(configuration.test)) context.notice(notice);
    const setup = new GlobalSetup(configuration);
    setups.set(configuration, setup);
    return setup;
  };
  return members.map(member =>
    projectOf(member, top, [...new Set([...member.parents, member.configuration])].map(setupOf)),
  );
}
