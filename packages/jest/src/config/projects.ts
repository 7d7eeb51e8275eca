import { statSync } from 'node:fs';
import { relative } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { optionsOf, readConfigFile, readConfigIn } from './config-file';
import type { Options } from './options';
import { withPreset } from './presets';

/** The folders and configuration files that an entry of `projects` names. */
function pathsOf(options: Options, entry: string): string[] {
  const path = options.path(entry);
  const pattern = relative(options.root, path).replaceAll('\\', '/');
  if (!isDynamicPattern(pattern)) return [path];
  const settings = {
    cwd: options.root,
    absolute: true,
    onlyFiles: false,
    expandDirectories: false,
  };
  return globSync(pattern, { ...settings, ignore: ['**/node_modules/**'] })
    .map(found => options.path(found))
    .filter(found => statSync(found).isDirectory() || /\.(?:[cm]?[jt]s|json)$/.test(found))
    .sort();
}

function readProject(options: Options, path: string, major: number): Promise<Options> {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) throw options.error('projects', `names ${path}, which does not exist.`);
  return found.isDirectory() ? readConfigIn(path, major) : readConfigFile(path);
}

/** The options of each project of a configuration. Without `projects`, it is its own only one. */
export async function projectsOf(options: Options, major: number): Promise<Options[]> {
  const entries = options.list('projects') ?? [];
  if (entries.length === 0) return [options];

  const projects: Options[] = [];
  for (const entry of entries) {
    if (typeof entry !== 'string') projects.push(optionsOf(entry, options.file, options.root));
    else {
      for (const path of pathsOf(options, entry)) {
        projects.push(await readProject(options, path, major));
      }
    }
  }
  return Promise.all(projects.map(withPreset));
}
