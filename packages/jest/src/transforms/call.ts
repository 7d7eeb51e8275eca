import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { loadConfig, type Transform, type Transformed } from '@gunner/loader';
import type { Fields } from '../config/options';
import type { TransformPlan, TransformRule } from './plan';

type Method<Result> = (source: string, path: string, options: object) => Result;
type Output = string | Transformed;

/** A transformer, as Jest's manual describes it. */
interface Transformer {
  process?: Method<Output>;
  processAsync?: Method<Promise<Output>>;
  getCacheKey?: Method<string>;
}

/** What transformers are told about the project. */
export interface TransformContext {
  /** Stands for Jest's configuration of the project. */
  readonly config: Fields & { readonly rootDir: string; readonly cacheDirectory: string };
  /** Whether the test file is run as an ES module. */
  readonly nativeModules: boolean;
}

const asTransformed = (output: Output): Transformed =>
  typeof output === 'string' ? { code: output } : { code: output.code, map: output.map };

/** Keeps a result on disk. Without a usable cache, the work is only done again. */
function cached(file: string, work: () => Transformed): Transformed {
  try {
    return JSON.parse(readFileSync(file, 'utf8'));
  } catch {
    const result = work();
    try {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(`${file}.${process.pid}`, JSON.stringify(result));
      renameSync(`${file}.${process.pid}`, file);
    } catch {}
    return result;
  }
}

async function runnerFor(module: string, rule: TransformRule, context: TransformContext) {
  const exported = Object((await loadConfig(module)).default);
  const factory = exported.default ?? exported;
  const transformer: Transformer = (await factory.createTransformer?.(rule.options)) ?? factory;
  const { config, nativeModules } = context;
  const options = {
    config,
    configString: JSON.stringify(config),
    transformerConfig: rule.options,
    cacheFS: new Map(),
    instrument: false,
    supportsStaticESM: nativeModules,
    supportsDynamicImport: nativeModules,
    supportsExportNamespaceFrom: nativeModules,
    supportsTopLevelAwait: nativeModules,
  };

  return (source: string, path: string): Transformed | Promise<Transformed> => {
    const { process, processAsync, getCacheKey } = transformer;
    if (!process) {
      if (processAsync)
        return processAsync.call(transformer, source, path, options).then(asTransformed);
      throw new TypeError(`The transformer ${module} has neither process() nor processAsync().`);
    }
    const work = () => asTransformed(process.call(transformer, source, path, options));
    const key = getCacheKey?.call(transformer, source, path, options);
    if (typeof key !== 'string') return work();
    const identity = JSON.stringify([key, module, path, source, rule.options, nativeModules]);
    const name = createHash('sha256').update(identity).digest('hex');
    return cached(join(config.cacheDirectory, name), work);
  };
}

/** Makes the function that says which rule of a plan, if any, applies to a file. */
export function ruleFinder(plan: TransformPlan): (file: string) => TransformRule | undefined {
  const patterns = plan.rules.map(({ pattern }) => new RegExp(pattern));
  const ignored = plan.ignored.map(pattern => new RegExp(pattern));
  return file => {
    const path = file.replaceAll('\\', '/');
    if (ignored.some(pattern => pattern.test(path))) return undefined;
    return plan.rules[patterns.findIndex(pattern => pattern.test(path))];
  };
}

/** The loader's steps for those transformers of a project that are called. */
export function transformsFor(
  plan: TransformPlan,
  context: TransformContext,
): Promise<Transform[]> {
  const ruleFor = ruleFinder(plan);
  const called = plan.rules.flatMap(rule => (rule.module ? { rule, module: rule.module } : []));
  return Promise.all(
    called.map(async ({ rule, module }) => ({
      matches: (id: string) => ruleFor(id) === rule,
      run: await runnerFor(module, rule, context),
    })),
  );
}
