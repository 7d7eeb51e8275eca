import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, resolve } from 'node:path';
import { ConfigError, type ConfigureContext, type Project } from '@gunner/front-end';
import { configFilesIn, readConfigFile, readConfigIn } from './config/config-file';
import { fieldsAt, isJson, type Options } from './config/options';
import { jestMajorAt, moduleNamed } from './config/packages';
import { withPreset } from './config/presets';
import { projectsOf } from './config/projects';
import { checkSupport } from './config/support';
import { type TestScript, testScriptOf } from './config/test-script';
import { moduleSettingsOf } from './modules/module-settings';
import { coverageOf } from './project/coverage';
import { fileSettingsOf } from './project/file-settings';
import { globalHooks } from './project/global-setup';
import type { ProjectSettings } from './project/project-settings';
import { searchProject } from './project/test-files';
import { withTestVariables } from './project/variables';

/** Reads the configuration that Jest finds by itself, or else the one that the test script names. */
function readOuterConfig(root: string, script: TestScript, major: number): Promise<Options> {
  const files = configFilesIn(root);
  if (script.wrapper && files.every(file => basename(file) === 'package.json')) {
    throw new ConfigError(
      `The test script of ${root} runs \`${script.wrapper}\`, which makes up a configuration of Jest that Gunner cannot see. Write it down in jest.config.js: --showConfig prints it.`,
    );
  }
  if (files.length === 0 && script.config) return readConfigFile(resolve(root, script.config));
  return readConfigIn(root, major);
}

function jobsOf(outer: Options): number | 'auto' {
  const [, count, percent] = /^(\d+)(%?)$/.exec(String(outer.fields.maxWorkers)) ?? [];
  if (!count) return 'auto';
  return Math.max(1, Math.floor(Number(count) * (percent ? availableParallelism() / 100 : 1)));
}

function nameOf(options: Options): string {
  const { displayName } = options.fields;
  const name = fieldsAt(displayName).name ?? displayName;
  return typeof name === 'string' ? name : basename(options.root);
}

/** The flag comes from a script or from NODE_OPTIONS, and `extensionsToTreatAsEsm` implies it. */
function nativeExtensionsOf(options: Options, script: TestScript): string[] | undefined {
  const extensions = options.texts('extensionsToTreatAsEsm') ?? [];
  const isOn = script.nativeModules || /-vm-modules\b/.test(process.env.NODE_OPTIONS ?? '');
  return isOn || extensions.length > 0 ? extensions : undefined;
}

/** Reads a package's configuration of Jest, and finds the test files of each of its projects. */
export function configure(context: ConfigureContext): Promise<Project<ProjectSettings>[]> {
  return withTestVariables(() => readProjects(context));
}

async function readProjects(context: ConfigureContext): Promise<Project<ProjectSettings>[]> {
  const { root } = context.package;
  const notice = (text: string): void => context.notice(text);
  const major = jestMajorAt(root);
  const script = testScriptOf(context.package);
  for (const what of script.unread) {
    notice(`The test script of ${root} gives Jest ${what}, which Gunner does not read.`);
  }
  if (script.variables.length > 0) {
    const variables = script.variables.join(' ');
    notice(`The test script of ${root} sets ${variables} for Jest. Set that for gunner too.`);
  }
  const outer = (await withPreset(await readOuterConfig(root, script, major))).with(script.fields);
  if (
    script.config &&
    resolve(root, script.config) !== outer.file &&
    existsSync(resolve(root, script.config))
  ) {
    notice(
      `Gunner reads ${outer.file}, as a plain \`jest\` does, and not the test script's ${script.config}.`,
    );
  }
  const hookFor = globalHooks(outer);
  const { bail } = outer.fields;

  const projects: Project<ProjectSettings>[] = [];
  const all = await projectsOf(outer, major);
  for (const text of [...new Set([outer, ...all])].flatMap(checkSupport)) notice(text);
  for (const options of all) {
    const modules = await moduleSettingsOf(options, major, notice);
    const { files, mockRoots } = searchProject(options, major, modules.extensions);
    const resolver = options.text('snapshotResolver');
    const settings: ProjectSettings = {
      runner: { name: 'jest', major },
      file: { ...fileSettingsOf(options, outer), mockRoots },
      modules,
      snapshotResolver: resolver && moduleNamed(options, 'snapshotResolver', resolver),
      nativeExtensions: nativeExtensionsOf(options, script),
    };
    projects.push({
      name: options === outer ? undefined : nameOf(options),
      root: options.root,
      files,
      settings,
      globals: settings.file.globals,
      // Code in `globals` or a transformer's options cannot reach a worker, in Jest either.
      jobs: isJson(modules) ? jobsOf(outer) : 1,
      bail: typeof bail === 'number' ? bail > 0 && bail : outer.flag('bail'),
      passWithNoTests: outer.flag('passWithNoTests'),
      coverage: coverageOf(options, outer),
      setUp: hookFor('globalSetup', options, settings),
      tearDown: hookFor('globalTeardown', options, settings),
    });
  }
  return projects;
}
