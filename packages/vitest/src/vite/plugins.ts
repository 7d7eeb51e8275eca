import { ConfigError } from '@gunner/front-end';
import { mergeConfig } from '../config/merge';
import { messageOf } from '../config/read-file';
import { isObject, listOf, type Values } from '../config/section';

export type Plugin = Values;

/** One hook of one plugin. */
export interface PluginHook {
  readonly plugin: Plugin;
  /** The hook's own `filter`, which says for which modules it is called. */
  readonly filter: Values;
  call(context: object, ...args: unknown[]): unknown;
}

/** Plugins whose work the loader does itself, and what is called in their place. */
const STAND_INS: Readonly<Record<string, Plugin>> = {
  'vite-tsconfig-paths': { config: () => ({ resolve: { tsconfigPaths: true } }) },
};

async function flattened(option: unknown): Promise<Plugin[]> {
  const value = await option;
  if (!Array.isArray(value)) return isObject(value) ? [value] : [];
  return (await Promise.all(value.map(flattened))).flat();
}

const rank = (order: unknown): number => (order === 'pre' ? -1 : order === 'post' ? 1 : 0);

/** The plugins of a configuration that apply to tests, in Vite's order. */
export async function pluginsOf(config: Values, mode: string, source: string): Promise<Plugin[]> {
  const applies = ({ apply }: Plugin): boolean =>
    typeof apply === 'function'
      ? apply({ ...config, mode }, { command: 'serve', mode })
      : apply !== 'build';
  const plugins = (await flattened(config.plugins))
    .filter(applies)
    .map(plugin => STAND_INS[String(plugin.name)] ?? plugin);
  const unsupported = plugins.find(plugin => plugin.configureVitest);
  if (unsupported) {
    throw new ConfigError(
      `${source}: the plugin ${unsupported.name} is not supported. Its hook configureVitest needs Vitest itself.`,
    );
  }
  return plugins.sort((a, b) => rank(a.enforce) - rank(b.enforce));
}

/** The hooks of one name. Each is a function, or an object with a `handler`. */
export function hooksOf(plugins: readonly Plugin[], name: string): PluginHook[] {
  return plugins
    .filter(plugin => plugin[name])
    .sort((a, b) => rank(Object(a[name]).order) - rank(Object(b[name]).order))
    .map(plugin => {
      const hook = plugin[name];
      const { handler, filter = {} } = isObject(hook) ? hook : { handler: hook };
      const call = (context: object, ...args: unknown[]): unknown =>
        typeof handler === 'function' ? handler.apply(context, args) : undefined;
      return { plugin, filter: Object(filter), call };
    });
}

/** What every hook can reach through `this`. Anything else there is an error that names the plugin. */
export function baseContext(plugin: Plugin): Values {
  const ignore = (): void => {};
  return {
    meta: { rollupVersion: '4.0.0', watchMode: false },
    debug: ignore,
    info: ignore,
    warn: ignore,
    addWatchFile: ignore,
    getWatchFiles: () => [],
    getModuleInfo: () => null,
    error(error: unknown): never {
      throw new Error(`The plugin ${plugin.name}: ${Object(error).message ?? error}`, {
        cause: error,
      });
    },
  };
}

/** Awaits a hook that runs while the configuration is read. */
export async function callAtStart(
  hook: PluginHook,
  source: string,
  context: object,
  ...args: unknown[]
): Promise<unknown> {
  try {
    return await hook.call({ ...baseContext(hook.plugin), ...context }, ...args);
  } catch (cause) {
    throw new ConfigError(
      `${source}: the plugin ${hook.plugin.name} failed without Vite's server: ${messageOf(cause)}\nLeave it out where process.env.VITEST is set, if the tests do not need it.`,
      { cause },
    );
  }
}

/** The configuration with what the plugins' `config` hooks add. */
export async function configured(
  given: Values,
  plugins: readonly Plugin[],
  mode: string,
  source: string,
): Promise<Values> {
  let config = given;
  for (const hook of hooksOf(plugins, 'config')) {
    const added = await callAtStart(hook, source, {}, config, { command: 'serve', mode });
    if (isObject(added)) config = mergeConfig(config, added);
  }
  return config;
}

/** Whether a hook's filter for ids or code lets `text` through. `test` tries one string pattern. */
export function passes(filter: unknown, text: string, test: (pattern: string) => boolean): boolean {
  const isPair = isObject(filter) && !(filter instanceof RegExp);
  const [include, exclude] = isPair ? [filter.include, filter.exclude] : [filter];
  const matches = (pattern: unknown): boolean =>
    pattern instanceof RegExp ? text.search(pattern) >= 0 : test(String(pattern));
  return (
    !listOf(exclude).some(matches) &&
    (listOf(include).length === 0 || listOf(include).some(matches))
  );
}
