import { dirname, resolve } from 'node:path';
import { ConfigError } from '@gunner/front-end';
import { loadEnv } from '../config/env-files';
import { mergeConfig } from '../config/merge';
import { evaluated, readConfigFile, shown } from '../config/read-file';
import { isObject, listOf, Section, type Values } from '../config/section';
import { callAtStart, configured, hooksOf, type Plugin, pluginsOf } from '../vite/plugins';
import { resolvedConfig } from '../vite/resolved-config';

/** Where a project's configuration is. It is plain data, from which a worker reads it again. */
export interface Origin {
  /** The folder that its `root` is resolved from. */
  readonly folder: string;
  readonly major: number;
  /** Its configuration file, or for an inline project the file that lists it. */
  readonly file?: string | undefined;
  /** For an inline project: its place in that list, and the configuration that `extends: true` means. */
  readonly inline?: { readonly index: number; readonly parent: string | undefined } | undefined;
  /** From the command line in the package's `test` script. */
  readonly flags: Values;
}

/** A project's configuration, as its plugins have left it. */
export interface Configuration {
  readonly origin: Origin;
  readonly root: string;
  readonly config: Section;
  readonly test: Section;
  readonly plugins: readonly Plugin[];
  /** The variables of `import.meta.env` that are not the process's own. */
  readonly env: Readonly<Record<string, string>>;
  /** What plugins take for Vite's resolved configuration. */
  readonly resolved: Values;
}

/** The entries of a workspace file, or of a configuration's `test.projects`. */
export function listedProjects(exported: unknown): unknown {
  return Array.isArray(exported)
    ? exported
    : (Object(exported).test?.projects ?? Object(exported).test?.workspace);
}

const modeOf = ({ flags }: Origin): string => String(flags.mode ?? 'test');

async function objectIn(file: string | undefined, origin: Origin): Promise<Values> {
  const config = file ? await readConfigFile(file, origin.major, modeOf(origin)) : {};
  if (isObject(config)) return config;
  throw new ConfigError(
    `${shown(file ?? origin.folder)} must export a configuration object as its default.`,
  );
}

async function written(origin: Origin): Promise<Values> {
  const { file, inline, major } = origin;
  if (!file || !inline) return objectIn(file, origin);
  // The file is read anew, since each project needs plugins of its own.
  const listed = listOf(listedProjects(await readConfigFile(file, major, modeOf(origin))));
  const { extends: base = major >= 5, ...own } = Object(
    await evaluated(listed[inline.index], modeOf(origin)),
  );
  if (!base) return own;
  const baseFile = typeof base === 'string' ? resolve(dirname(file), base) : inline.parent;
  const inherited = await objectIn(baseFile, origin);
  const left = { name: undefined, projects: undefined, workspace: undefined };
  const test = {
    ...Object(inherited.test),
    ...left,
    // From version 5, the parent's global set-up runs only once for all of its projects.
    ...(major >= 5 && baseFile === inline.parent && { globalSetup: undefined }),
    ...(own.test?.tags && { tags: undefined }),
  };
  return mergeConfig({ ...inherited, test }, own);
}

async function read(origin: Origin): Promise<Configuration> {
  const source = origin.file ? shown(origin.file) : 'Vitest';
  const given = mergeConfig(await written(origin), { test: origin.flags });
  const mode = String(origin.flags.mode ?? Object(given.test).mode ?? given.mode ?? 'test');
  const plugins = await pluginsOf(given, mode, source);
  const config = new Section(await configured(given, plugins, mode, source), source);
  const test = config.section('test');
  const root = resolve(origin.folder, test.text('root') ?? config.text('root') ?? '.');
  const envDir =
    config.get('envDir') === false ? undefined : resolve(root, config.text('envDir') ?? '.');
  const env = {
    ...(envDir && loadEnv(mode, envDir, config.get('envPrefix'))),
    MODE: mode,
    BASE_URL: config.text('base') ?? '/',
  };
  const resolved = resolvedConfig(config.values, {
    root,
    mode,
    plugins,
    env: { ...env, DEV: true, PROD: false },
  });
  for (const hook of hooksOf(plugins, 'configResolved'))
    await callAtStart(hook, source, {}, resolved);
  const environment = { name: 'client', config: { ...resolved, consumer: 'client' } };
  for (const hook of hooksOf(plugins, 'buildStart'))
    await callAtStart(hook, source, { environment }, {});
  return { origin, root, config, test, plugins, env, resolved };
}

const known = new Map<string, Promise<Configuration>>();

/** Reads a project's configuration, once for each process. */
export function readProject(origin: Origin): Promise<Configuration> {
  const key = JSON.stringify(origin);
  const reading = known.get(key) ?? withVitestVariables(() => read(origin));
  known.set(key, reading);
  return reading;
}

/** Configurations ask for these to tell tests from builds. Other runners' files must not see them. */
export async function withVitestVariables<Result>(work: () => Promise<Result>): Promise<Result> {
  const added = Object.entries({ VITEST: 'true', TEST: 'true', NODE_ENV: 'test' }).filter(
    ([name]) => !(name in process.env),
  );
  Object.assign(process.env, Object.fromEntries(added));
  try {
    return await work();
  } finally {
    for (const [name, value] of added) if (process.env[name] === value) delete process.env[name];
  }
}
