import { isAbsolute } from 'node:path';
import { exportOf } from './config-file';
import { type Fields, fieldsAt, isFields, Options } from './options';
import { findModule } from './packages';
import { tsJestPreset } from './ts-jest-presets';

const JOINED_LISTS = ['setupFiles', 'setupFilesAfterEnv', 'modulePathIgnorePatterns'];
const JOINED_TABLES = ['moduleNameMapper', 'transform'];

function mergeDeeply(base: Fields, over: Fields): Fields {
  const merged = Object.entries(over).map(([key, value]) => [
    key,
    isFields(value) ? mergeDeeply(fieldsAt(base, key), value) : value,
  ]);
  return { ...base, ...Object.fromEntries(merged) };
}

async function readPreset(options: Options, name: string): Promise<Options> {
  const known = tsJestPreset(name);
  if (known) return new Options(known, options.file, options.root);

  const path = options.rooted(name);
  const isPath = path.startsWith('.') || isAbsolute(path);
  const file =
    findModule(options.root, `${path}/jest-preset`) ??
    (isPath ? findModule(options.root, path) : undefined);
  if (!file) {
    const problem = `names ${name}, which is not installed or has no jest-preset.js or .json.`;
    throw options.error('preset', problem);
  }
  return new Options(fieldsAt(await exportOf(file)), file, options.root);
}

/** The options with those of their `preset` beneath them. */
export async function withPreset(options: Options): Promise<Options> {
  const name = options.text('preset');
  if (!name) return options;
  const preset = await readPreset(options, name);

  const merged: Record<string, unknown> = { ...preset.fields, ...options.fields };
  for (const key of JOINED_LISTS) {
    merged[key] = [...(preset.texts(key) ?? []), ...(options.texts(key) ?? [])];
  }
  for (const key of JOINED_TABLES) {
    const [own, given] = [options.object(key), preset.object(key)];
    // The first pattern that matches is used, so the project's own come first.
    if (own && given) merged[key] = { ...own, ...given, ...own };
  }
  merged.globals = mergeDeeply(preset.object('globals') ?? {}, options.object('globals') ?? {});
  return options.with(merged);
}
