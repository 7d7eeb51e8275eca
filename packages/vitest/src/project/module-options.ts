import {
  type ModulesOptions,
  type ResolveOptions,
  resolveModule,
  type Transform,
} from '@gunner/loader';
import { viteVersion } from '../config/locations';
import type { Section } from '../config/section';
import { aliasesOf, rootedPaths } from '../vite/aliases';
import { assetTransform } from '../vite/assets';
import { compileStep } from '../vite/compile-step';
import { cssTransforms } from '../vite/css';
import { importGlobTransform } from '../vite/import-glob';
import { inlinedBy } from '../vite/inlining';
import { PluginContainer } from '../vite/plugin-container';
import type { Configuration } from './read-project';
import { definitionsOf } from './variables';

const EXTENSIONS = ['.mjs', '.js', '.mts', '.ts', '.jsx', '.tsx', '.json'];

/** What the options of Vite's compiler say, in the words of a tsconfig. */
function compilerOptionsOf(config: Section): Record<string, unknown> {
  const esbuild = Object(config.get('esbuild'));
  const oxc = Object(config.get('oxc.jsx'));
  const runtime = oxc.runtime ?? esbuild.jsx;
  const options = {
    ...esbuild.tsconfigRaw?.compilerOptions,
    jsx: { automatic: 'react-jsx', classic: 'react', transform: 'react' }[String(runtime)],
    jsxImportSource: oxc.importSource ?? esbuild.jsxImportSource,
    jsxFactory: oxc.pragma ?? esbuild.jsxFactory,
    jsxFragmentFactory: oxc.pragmaFrag ?? esbuild.jsxFragment,
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

function jsxInjection(config: Section): Transform[] {
  const code = config.text('oxc.jsxInject') ?? config.text('esbuild.jsxInject');
  if (!code) return [];
  // Imports are hoisted, so at the end it moves no line.
  return [{ matches: id => /\.[jt]sx$/.test(id), run: source => ({ code: `${source}\n${code}` }) }];
}

function conditionsOf({ config, origin }: Configuration, ssr: boolean): string[] {
  const general = config.texts('resolve.conditions');
  const forServer = ssr && origin.major >= 3 ? config.texts('ssr.resolve.conditions') : undefined;
  const mode = process.env.NODE_ENV === 'production' ? 'production' : 'development';
  const own = (forServer ?? general ?? []).filter(name => name !== 'development|production');
  return [...new Set([...own, 'node', 'node-addons', mode])];
}

function create(configuration: Configuration, ssr: boolean): ModulesOptions {
  const { config, root, plugins, resolved, origin } = configuration;
  const alias = aliasesOf(config);
  const isInlined = inlinedBy(config);
  const directories = config.texts('test.deps.moduleDirectories');
  const plain: ResolveOptions = {
    conditions: conditionsOf(configuration, ssr),
    extensions: config.texts('resolve.extensions') ?? EXTENSIONS,
    mainFields: config.texts('resolve.mainFields')?.concat('main'),
    tsconfigPathsFirst: config.flag('resolve.tsconfigPaths'),
    moduleDirectories: directories && ['node_modules', ...directories],
  };
  const importing = { ...plain, kind: 'import' } as const;
  const find = (specifier: string, importer: string): string | undefined =>
    resolveModule(specifier, importer, importing);
  const container = new PluginContainer(plugins, {
    root,
    config: resolved,
    ssr,
    isInlined,
    alias,
    find,
  });
  const { early, late } = container.transforms();
  const { toCss, toModule } = cssTransforms(config, root, origin.major);
  return {
    interop: 'vite',
    inline: isInlined,
    resolve: {
      ...plain,
      alias(specifier, importer) {
        if (!isInlined(importer)) return undefined;
        const aliased = alias(specifier);
        return (
          container.idOf(specifier, importer) ?? rootedPaths(aliased ?? specifier, root) ?? aliased
        );
      },
    },
    compile: { define: definitionsOf(config).replaced, compilerOptions: compilerOptionsOf(config) },
    transforms: [
      ...early,
      toCss,
      ...jsxInjection(config),
      compileStep(config, root, id => container.wantsCompiled(id)),
      importGlobTransform(root, isInlined, alias),
      ...late,
      toModule,
      assetTransform(config, root, viteVersion(root, origin.major)),
    ],
  };
}

const known = new WeakMap<Configuration, Map<boolean, ModulesOptions>>();

/**
 * How a project's modules are found and compiled, with or without a DOM. The loader's caches hang on
 * these objects, so each is made once.
 */
export function moduleOptionsOf(configuration: Configuration, ssr: boolean): ModulesOptions {
  const made = known.get(configuration) ?? new Map<boolean, ModulesOptions>();
  const options = made.get(ssr) ?? create(configuration, ssr);
  known.set(configuration, made.set(ssr, options));
  return options;
}
