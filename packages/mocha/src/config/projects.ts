import { join, relative, resolve } from 'node:path';
import { type ConfigureContext, type Project, setVariables, testCommands } from '@gunner/front-end';
import { entriesOf, findConfigFile, readConfigFile } from './config-file';
import { type Entries, isOn, mergeOptions, type Options, readFlags } from './options';
import { Plugins } from './plugins';
import { checkSupport, countOf, nodeOptionsOf, type Settings, settingsOf } from './settings';
import { findPassedOver, findSpecFiles } from './spec-files';

const MOCHA = /(?:^|\/)_?mocha(?:\.js)?$/;
const LAUNCHER = /(?:^|\/)(?:nyc|c8|istanbul|npx|pnpm|yarn|node|tsx|dotenv)$/;

interface Command {
  readonly flags: Entries;
  readonly env: Settings['env'];
}

/** Calls `work` with the script's variables set, since the user's code that it runs may read them. */
async function withVariables<Result>(
  env: Settings['env'],
  work: () => Result,
): Promise<Awaited<Result>> {
  const restore = setVariables(env);
  try {
    return await work();
  } finally {
    restore();
  }
}

/** Each `mocha` command that `npm test` runs. */
function scriptCommands({ package: pkg, notice }: ConfigureContext): Command[] {
  const isStartedBy = ([program = '', ...args]: readonly string[]): boolean =>
    MOCHA.test(program) || (LAUNCHER.test(program) && args.some(word => MOCHA.test(word)));
  return testCommands(pkg, { title: 'Mocha', setsEnv: true, isStartedBy, notice }).map(
    ({ words, env }) => {
      const at = words.findIndex(word => MOCHA.test(word));
      const forNode = words[0] === 'node' ? words.slice(1, at) : [];
      return { flags: readFlags([...forNode, ...words.slice(at + 1)]), env };
    },
  );
}

async function readOptions(
  flags: Entries,
  { root, manifest }: ConfigureContext['package'],
): Promise<Options> {
  const given = [flags, readFlags(process.env.MOCHA_OPTIONS?.match(/\S+/g) ?? [])];
  const [config = findConfigFile(root)] = mergeOptions(given).get('config') ?? [];
  const [usesManifest = true] = mergeOptions(given).get('package') ?? [];
  return mergeOptions([
    ...given,
    typeof config === 'string' ? await readConfigFile(resolve(root, config)) : [],
    usesManifest && manifest.mocha
      ? await entriesOf(manifest.mocha, join(root, 'package.json'))
      : [],
  ]);
}

function fixturesOf(settings: Settings): Pick<Project, 'setUp' | 'tearDown'> {
  if (settings.fixturesWithTests) return {};
  let plugins: Plugins | undefined;
  return {
    async setUp({ timeout }) {
      const { loadModule }: typeof import('@gunner/loader') = require('@gunner/loader');
      timeout(0);
      await withVariables(settings.env, async () => {
        plugins = await Plugins.load(settings.require, loadModule);
        await plugins.setUp();
      });
    },
    tearDown({ timeout }) {
      timeout(0);
      return withVariables(settings.env, () => plugins?.tearDown());
    },
  };
}

/** @internal A project for each `mocha` command of the package's test script, or else one. */
export async function configure(context: ConfigureContext): Promise<Project<Settings>[]> {
  const { root } = context.package;
  const commands = scriptCommands(context);
  const projects: Project<Settings>[] = [];
  for (const { flags, env } of commands.length > 0 ? commands : [{ flags: [], env: {} }]) {
    const options = await withVariables(env, () => readOptions(flags, context.package));
    checkSupport(options, context.notice);
    const [passedOver] = commands.length > 0 ? [] : findPassedOver(options, root);
    if (passedOver) {
      context.notice(
        `Mocha's defaults leave out files such as ${relative(root, passedOver)}. To run them, set "spec", or "recursive" and "extension", in .mocharc.json.`,
      );
    }
    const settings = settingsOf(options, root, env);
    const jobs = countOf(options, 'jobs');
    projects.push({
      name: commands.length > 1 ? `mocha ${projects.length + 1}` : undefined,
      root,
      files: [...new Set([...settings.file, ...findSpecFiles(options, root)])],
      settings,
      loadTogether: !settings.parallel,
      jobs: settings.parallel && jobs !== 0 ? (jobs ?? 'auto') : 1,
      nodeOptions: nodeOptionsOf(options),
      bail: isOn(options, 'bail') || undefined,
      ...fixturesOf(settings),
    });
  }
  return projects;
}
