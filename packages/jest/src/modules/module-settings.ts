import type { Options } from '../config/options';
import { moduleNamed } from '../config/packages';
import { planTransforms, type TransformPlan } from '../transforms/plan';

/** How a project's modules are found and compiled. Plain JSON data. */
export interface ModuleSettings {
  readonly root: string;
  /** `moduleNameMapper`: regular expressions, each with the modules to try in its place. */
  readonly mappers: readonly (readonly [pattern: string, targets: readonly string[]])[];
  readonly extensions: readonly string[];
  readonly directories: readonly string[];
  readonly resolver: string | undefined;
  readonly transforms: TransformPlan;
  /** The option `globals`, in which older transformers look for their own options. */
  readonly globals: Readonly<Record<string, unknown>>;
}

function defaultExtensions(major: number): string[] {
  if (major < 28) return ['js', 'jsx', 'ts', 'tsx', 'json', 'node'];
  const typeScript = major < 30 ? ['ts', 'tsx'] : ['ts', 'mts', 'cts', 'tsx'];
  return ['js', 'mjs', 'cjs', 'jsx', ...typeScript, 'json', 'node'];
}

function mappersOf(options: Options): ModuleSettings['mappers'] {
  const table = options.object('moduleNameMapper') ?? {};
  options.patterns('moduleNameMapper', Object.keys(table));
  return Object.entries(table).map(([pattern, value]) => {
    const targets = [value].flat().map(target => {
      if (typeof target === 'string') return options.rooted(target);
      throw options.error('moduleNameMapper', `must give one or more paths for ${pattern}.`);
    });
    return [pattern, targets];
  });
}

export async function moduleSettingsOf(
  options: Options,
  major: number,
  notice: (text: string) => void,
): Promise<ModuleSettings> {
  const resolver = options.text('resolver');
  const extensions = options.texts('moduleFileExtensions') ?? defaultExtensions(major);
  const names = options.texts('moduleDirectories') ?? ['node_modules'];
  return {
    root: options.root,
    mappers: mappersOf(options),
    extensions: extensions.map(extension => `.${extension}`),
    directories: [
      ...names.map(name => options.rooted(name)),
      ...(options.texts('modulePaths') ?? []).map(path => options.path(path)),
    ],
    resolver: resolver && moduleNamed(options, 'resolver', resolver),
    transforms: await planTransforms(options, notice),
    globals: options.object('globals') ?? {},
  };
}
