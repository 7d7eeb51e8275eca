import { join } from 'node:path';
import { hoistingOf, type Runner } from '@gunner/jest-style';
import type { ModulesOptions, ResolveOptions } from '@gunner/loader';
import { ruleFinder, transformsFor } from '../transforms/call';
import { loadResolver } from './custom-resolver';
import type { ModuleSettings } from './module-settings';

/** What differs between the test files of one project. */
export interface Variant {
  readonly conditions: readonly string[];
  readonly nativeModules: boolean;
}

/** Applies `moduleNameMapper`. The whole name is replaced, not only the part that matches. */
function mapperFor({ mappers }: ModuleSettings) {
  const compiled = mappers.map(([pattern, targets]) => ({ pattern: new RegExp(pattern), targets }));
  return (specifier: string): string[] | undefined => {
    for (const { pattern, targets } of compiled) {
      const groups = pattern.exec(specifier);
      if (groups) return targets.map(each => each.replace(/\$(\d+)/g, (_, n) => groups[n] ?? ''));
    }
    return undefined;
  };
}

async function resolveOptions(settings: ModuleSettings, variant: Variant): Promise<ResolveOptions> {
  const { extensions, directories: moduleDirectories, resolver, root } = settings;
  const usual = { extensions, moduleDirectories, conditions: variant.conditions };
  const map = mapperFor(settings);
  if (!resolver) return settings.mappers.length > 0 ? { ...usual, alias: map } : usual;

  const kind = variant.nativeModules ? 'import' : 'require';
  const conditions = [kind, 'default', ...variant.conditions];
  const find = await loadResolver(resolver, root, { ...usual, conditions });
  return {
    ...usual,
    alias: (specifier, importer) =>
      map(specifier)?.map(each => find(each, importer) ?? each) ?? find(specifier, importer),
  };
}

async function create(settings: ModuleSettings, runner: Runner, variant: Variant) {
  const { root, globals, transforms } = settings;
  const config = {
    rootDir: root,
    cwd: process.cwd(),
    cacheDirectory: join(root, 'node_modules/.cache/gunner/jest'),
    moduleFileExtensions: settings.extensions.map(extension => extension.slice(1)),
    moduleNameMapper: settings.mappers,
    transform: transforms.rules.flatMap(({ pattern, module, options }) =>
      module ? [[pattern, module, options]] : [],
    ),
    extensionsToTreatAsEsm: [],
    testMatch: [],
    testRegex: [],
    globals,
  };
  const { tsconfig, compilerOptions } = transforms;
  const importsInPlace = transforms.importsInPlace && !variant.nativeModules;
  const esModuleInterop = transforms.esModuleInterop || variant.nativeModules;
  const ruleFor = ruleFinder(transforms);
  return {
    interop: variant.nativeModules ? 'node' : 'babel',
    resolve: { ...(await resolveOptions(settings, variant)), ignoreExports: runner.major < 28 },
    inline: (file: string) => ruleFor(file) !== undefined,
    compile: {
      // In Jest it is the transformer that hoists, so we do only where we stand in for one.
      hoist: {
        ...hoistingOf(runner),
        files: transforms.rules.flatMap(({ pattern, module }) => (module ? [] : pattern)),
      },
      tsconfig,
      compilerOptions,
      importsInPlace,
      esModuleInterop,
    },
    transforms: await transformsFor(transforms, { config, nativeModules: variant.nativeModules }),
  } satisfies ModulesOptions;
}

const made = new WeakMap<ModuleSettings, Map<string, Promise<ModulesOptions>>>();

/** The loader's options. Like files get the same objects, since its caches hang on them. */
export function loaderOptions(settings: ModuleSettings, runner: Runner, variant: Variant) {
  const variants = made.get(settings) ?? new Map<string, Promise<ModulesOptions>>();
  const key = JSON.stringify(variant);
  const options = variants.get(key) ?? create(settings, runner, variant);
  made.set(settings, variants.set(key, options));
  return options;
}
