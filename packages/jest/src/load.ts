import { dirname, extname } from 'node:path';
import type { FileContext } from '@gunner/front-end';
import { type FileSettings, jestConditionsOf, prepareFile } from '@gunner/jest-style';
import { exportOf } from './config/config-file';
import { type Fields, fieldsAt, isJson } from './config/options';
import { nearestFile, readJson } from './config/packages';
import { loaderOptions } from './modules/loader-options';
import type { ProjectSettings } from './project/project-settings';
import { defaultVariable } from './project/variables';

/** Whether Jest would run a test file as an ES module, and not compile it to CommonJS. */
function isNativeModule(path: string, { nativeExtensions }: ProjectSettings): boolean {
  const extension = extname(path);
  if (extension === '.mjs') return true;
  if (!nativeExtensions || extension !== '.js')
    return nativeExtensions?.includes(extension) ?? false;
  const manifest = nearestFile(dirname(path), 'package.json');
  return manifest !== undefined && fieldsAt(readJson(manifest)).type === 'module';
}

async function snapshotPathBy(resolver: string): Promise<FileSettings['snapshotPath']> {
  const exported = Object(await exportOf(resolver));
  if (typeof exported.resolveSnapshotPath !== 'function') {
    throw new TypeError(`The snapshotResolver ${resolver} must export resolveSnapshotPath().`);
  }
  return testFile => exported.resolveSnapshotPath(testFile, '.snap');
}

/** Each file gets a copy of the option `globals`, apart from values such as classes. */
function copyOf(globals: Fields): Fields {
  const copy = (value: unknown) => (isJson(value) ? structuredClone(value) : value);
  return Object.fromEntries(Object.entries(globals).map(([name, value]) => [name, copy(value)]));
}

/** Prepares for one of Jest's test files, and loads it. */
export async function load(file: FileContext<ProjectSettings>): Promise<void> {
  const { path, root, options, settings: project } = file;
  const { runner, snapshotResolver } = project;
  file.onEnd(defaultVariable('NODE_ENV', 'test'));
  file.onEnd(defaultVariable('JEST_WORKER_ID', process.env.GUNNER_WORKER_ID ?? '1'));

  const settings: FileSettings = {
    ...project.file,
    testTimeout: options.timeout ?? project.file.testTimeout,
    maxConcurrency: options.concurrency ?? project.file.maxConcurrency,
    retries: options.retries,
    updateSnapshots: options.update ? 'all' : project.file.updateSnapshots,
    snapshotPath: snapshotResolver ? await snapshotPathBy(snapshotResolver) : undefined,
  };
  const variant = {
    conditions: await jestConditionsOf({ path, root, runner, settings }),
    nativeModules: isNativeModule(path, project),
  };
  file.provide('@jest/globals', () => prepared.api);
  const modules = file.useModules({
    ...(await loaderOptions(project.modules, runner, variant)),
    share: file.isolation !== 'process',
  });
  file.defineGlobals(copyOf(project.modules.globals));

  const prepared = prepareFile({ path, root, title: file.title, runner, settings, modules });
  file.onEnd(() => prepared.end());
  await prepared.load();
}
