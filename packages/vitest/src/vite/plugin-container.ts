import { isBuiltin } from 'node:module';
import { isAbsolute, join } from 'node:path';
import { parse, type Transform, type Transformed } from '@gunner/loader';
import picomatch from 'picomatch';
import { messageOf } from '../config/read-file';
import { isObject, type Values } from '../config/section';
import { partsOf } from './assets';
import { baseContext, hooksOf, type Plugin, type PluginHook, passes } from './plugins';
import { literalValue, syntaxNodes } from './syntax';

/** What the plugins work with. */
export interface PluginSetting {
  readonly root: string;
  readonly config: Values;
  /** Whether the tests run without a DOM, which Vite calls server-side. */
  readonly ssr: boolean;
  isInlined(path: string): boolean;
  alias(specifier: string): string | undefined;
  /** Finds a module without the plugins. */
  find(specifier: string, importer: string): string | undefined;
}

/** Ids of modules that are no files start with this for the loader. Plugins need not use it. */
const VIRTUAL = '\0';
/** React's plugins read TypeScript, or do nothing without a server. */
const TAKE_TYPESCRIPT = /^vite:react/;
const MOCK_METHODS = /^(?:mock|doMock|unmock|doUnmock|importActual|importMock)$/;

function specifiersIn(code: string, path: string): string[] {
  return syntaxNodes(code, path)
    .map(({ source, callee, arguments: args, importKind }) => {
      if (importKind === 'type') return undefined;
      return literalValue(
        MOCK_METHODS.test(Object(callee).property?.name) ? Object(args)[0] : source,
      );
    })
    .filter(specifier => typeof specifier === 'string');
}

/** Calls the hooks `resolveId`, `load` and `transform` of Vite plugins for the loader. */
export class PluginContainer {
  /** What plugins have resolved, by importer and specifier. The loader cannot wait for that. */
  private readonly resolved = new Map<string, string>();
  /** The plugins' own id for each virtual module. */
  private readonly virtualIds = new Map<string, string>();

  constructor(
    private readonly plugins: readonly Plugin[],
    private readonly setting: PluginSetting,
  ) {}

  /** The id that a plugin gave to an import when the importer was transformed. */
  idOf(specifier: string, importer: string): string | undefined {
    return this.resolved.get(`${importer}\n${specifier}`);
  }

  /** Whether a plugin that comes after Vite's compiler may transform this module. */
  wantsCompiled(id: string): boolean {
    const isLate = (hook: PluginHook): boolean =>
      hook.plugin.enforce !== 'pre' &&
      !TAKE_TYPESCRIPT.test(String(hook.plugin.name)) &&
      this.wants(hook, id);
    return this.setting.isInlined(id) && hooksOf(this.plugins, 'transform').some(isLate);
  }

  /** The steps before Vite's own handling of styles and assets, and those after it. */
  transforms(): { readonly early: Transform[]; readonly late: Transform[] } {
    const hooks = hooksOf(this.plugins, 'transform');
    const isEarly = ({ plugin }: PluginHook): boolean => plugin.enforce === 'pre';
    const steps = (list: PluginHook[]): Transform[] => list.map(hook => this.transformStep(hook));
    const has = (name: string): boolean => this.plugins.some(plugin => plugin[name]);
    return {
      early: [...(has('load') ? [this.loadStep()] : []), ...steps(hooks.filter(isEarly))],
      late: [
        ...steps(hooks.filter(hook => !isEarly(hook))),
        ...(has('resolveId') ? [this.resolveStep()] : []),
      ],
    };
  }

  private call(hook: PluginHook, id: string, ...args: unknown[]): Promise<unknown> {
    const { ssr, config } = this.setting;
    const { plugin } = hook;
    const consumer = ssr ? 'server' : 'client';
    const context = {
      ...baseContext(plugin),
      environment: {
        name: ssr ? 'ssr' : 'client',
        mode: 'dev',
        config: { ...config, consumer },
        logger: config.logger,
      },
      parse: (code: string) => parse(code, 'module.tsx'),
      resolve: async (specifier: string, importer = join(this.setting.root, 'index.html')) => {
        const found =
          (await this.resolve(specifier, importer, plugin)) ?? this.find(specifier, importer);
        return found === undefined ? null : { id: found, external: false };
      },
    };
    return (async () => hook.call(context, ...args, { ssr }))().catch(cause => {
      throw new Error(`The Vite plugin ${plugin.name} failed on ${id}: ${messageOf(cause)}`, {
        cause,
      });
    });
  }

  private find(specifier: string, importer: string): string | undefined {
    return this.setting.find(this.setting.alias(specifier) ?? specifier, importer);
  }

  private wants({ filter }: PluginHook, id: string): boolean {
    const glob = (pattern: string): string =>
      pattern.startsWith('**') || isAbsolute(pattern) ? pattern : join(this.setting.root, pattern);
    return passes(filter.id, id, pattern => picomatch.isMatch(id, glob(pattern), { dot: true }));
  }

  private async resolve(
    given: string,
    importer: string,
    asker?: Plugin,
  ): Promise<string | undefined> {
    const specifier = this.setting.alias(given) ?? given;
    for (const hook of hooksOf(this.plugins, 'resolveId')) {
      if (hook.plugin === asker || !this.wants(hook, specifier)) continue;
      // Vite's own resolver comes after the plugins that are marked `pre`.
      const isFound = hook.plugin.enforce !== 'pre' && this.setting.find(specifier, importer);
      if (isFound) return undefined;
      const result = await this.call(hook, specifier, specifier, importer);
      const id = isObject(result) ? result.id : result;
      if (typeof id === 'string') return id;
    }
    return undefined;
  }

  private resolveStep(): Transform {
    return {
      matches: this.setting.isInlined,
      run: async (code, importer) => {
        for (const specifier of specifiersIn(code, partsOf(importer).path)) {
          const id = await this.resolve(specifier, this.virtualIds.get(importer) ?? importer);
          if (id === undefined) continue;
          const isFile =
            isBuiltin(id) ||
            (!id.startsWith(VIRTUAL) && this.setting.find(partsOf(id).path, importer));
          const ours = isFile || id.startsWith(VIRTUAL) ? id : VIRTUAL + id;
          if (!isFile) this.virtualIds.set(ours, id);
          this.resolved.set(`${importer}\n${specifier}`, ours);
        }
        return undefined;
      },
    };
  }

  private loadStep(): Transform {
    const load = async (id: string): Promise<Transformed | undefined> => {
      for (const hook of hooksOf(this.plugins, 'load')) {
        const result = this.wants(hook, id) && transformed(await this.call(hook, id, id));
        if (result) return result;
      }
      return undefined;
    };
    return {
      matches: this.setting.isInlined,
      load: async id => (await load(this.virtualIds.get(id) ?? id))?.code,
      run: (_source, id) => (id.startsWith(VIRTUAL) ? undefined : load(id)),
    };
  }

  private transformStep(hook: PluginHook): Transform {
    const idOf = (id: string): string => this.virtualIds.get(id) ?? id;
    return {
      matches: id => this.setting.isInlined(id) && this.wants(hook, idOf(id)),
      run: (code, id) =>
        passes(hook.filter.code, code, text => code.includes(text))
          ? this.call(hook, id, code, idOf(id)).then(transformed)
          : undefined,
    };
  }
}

function transformed(result: unknown): Transformed | undefined {
  if (typeof result === 'string') return { code: result };
  if (!isObject(result) || result.code == null) return undefined;
  const { map } = Object(result);
  return { code: String(result.code), map: map?.mappings === '' ? undefined : map };
}
