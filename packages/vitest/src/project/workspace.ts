import { statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { ConfigError } from '@gunner/front-end';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { CONFIG_NAMES, fileIn, manifestIn, WORKSPACE_NAMES } from '../config/locations';
import { readConfigFile, shown } from '../config/read-file';
import {
  type Configuration,
  listedProjects,
  type Origin,
  readProject,
  withVitestVariables,
} from './read-project';

/** A project that has tests, with the configurations that list it, outermost first. */
export interface Member {
  readonly name: string | undefined;
  readonly configuration: Configuration;
  readonly parents: readonly Configuration[];
}

const CONFIG_FILE = /^vite(?:st)?(?:\.[\w-]+)?\.config\./;

/** The list of projects that a configuration has or points to, and the file that holds it. */
async function listOf(
  parent: Configuration,
): Promise<{ file: string; entries: unknown[] } | undefined> {
  const { origin, root, config, test } = parent;
  const listed = listedProjects(config.values);
  if (Array.isArray(listed) && origin.file) return { file: origin.file, entries: listed };
  if (listed !== undefined && typeof listed !== 'string') throw test.wrong('projects', 'an array');
  const beside =
    origin.major < 4
      ? fileIn(origin.file ? dirname(origin.file) : root, WORKSPACE_NAMES)
      : undefined;
  const file = listed === undefined ? beside : resolve(root, listed);
  if (!file) return undefined;
  const entries = await withVitestVariables(() => readConfigFile(file, origin.major, 'test'));
  if (Array.isArray(entries)) return { file, entries };
  throw new ConfigError(`${shown(file)} must export an array of projects as its default.`);
}

/** The folders and configuration files that the strings in a list of projects name. */
function pathsOf(patterns: string[], root: string, file: string): string[] {
  const isGlob = (pattern: string): boolean => isDynamicPattern(pattern) || pattern.startsWith('!');
  const plain = patterns.filter(pattern => !isGlob(pattern)).map(path => resolve(root, path));
  const missing = plain.find(path => !statSync(path, { throwIfNoEntry: false }));
  if (missing)
    throw new ConfigError(
      `${shown(file)} lists the project ${shown(missing)}, which does not exist.`,
    );
  const options = {
    cwd: root,
    absolute: true,
    dot: true,
    onlyFiles: false,
    expandDirectories: false,
  };
  const found = globSync(patterns.filter(isGlob), { ...options, ignore: ['**/node_modules/**'] })
    .map(path => resolve(path))
    .filter(path => statSync(path).isDirectory() || CONFIG_FILE.test(basename(path)));
  return [...new Set([...plain, ...found.sort()])];
}

function nameOf({ test, origin, root }: Configuration): string {
  const given = test.get('name.label') ?? test.get('name');
  return String(given ?? origin.inline?.index ?? manifestIn(root).name ?? basename(root));
}

/** The projects of a configuration: those that it lists, or else itself. */
export async function membersOf(
  parent: Configuration,
  above: readonly Configuration[] = [],
): Promise<Member[]> {
  const isNested = above.length > 0;
  const listsItself = above.some(({ origin }) => origin.file === parent.origin.file);
  const canList = !isNested || (parent.origin.major >= 5 && !listsItself && !parent.origin.inline);
  const list = canList ? await listOf(parent) : undefined;
  if (!list)
    return [{ name: isNested ? nameOf(parent) : undefined, configuration: parent, parents: above }];

  const { file, entries } = list;
  const { major, flags } = parent.origin;
  const folder = dirname(file);
  const patterns = entries
    .filter(entry => typeof entry === 'string')
    .map(entry => entry.replace('<rootDir>', parent.root));
  const origins: Origin[] = [
    ...entries.flatMap((entry, index) =>
      typeof entry === 'string'
        ? []
        : { folder, major, file, inline: { index, parent: parent.origin.file }, flags },
    ),
    ...pathsOf(patterns, folder, file).map(path =>
      statSync(path).isDirectory()
        ? { folder: path, major, file: fileIn(path, CONFIG_NAMES), flags }
        : { folder: dirname(path), major, file: path, flags },
    ),
  ];
  const members: Member[] = [];
  for (const origin of origins)
    members.push(...(await membersOf(await readProject(origin), [...above, parent])));
  if (members.length === 0)
    throw new ConfigError(`${shown(file)} lists projects, but none was found.`);
  return isNested
    ? members.map(member => ({ ...member, name: `${nameOf(parent)} (${member.name})` }))
    : members;
}
