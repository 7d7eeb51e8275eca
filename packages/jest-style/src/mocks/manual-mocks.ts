import fs, { type Dirent } from 'node:fs';
import { basename, dirname, extname, isAbsolute, join, relative, sep } from 'node:path';

// Taken now, since tests stub them.
const { existsSync, readdirSync } = fs;

const FOLDER = '__mocks__';
const SCRIPT = /(?<!\.d)\.([cm]?[jt]s|[jt]sx|json)$/;
const EXTENSIONS = ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.mts', '.cts', '.tsx', '.json'];

/** Mock files by the specifier that each stands for. */
export type NamedMocks = ReadonlyMap<string, string>;

/** The mock of a file, from the `__mocks__` folder beside it. */
export function mockBeside(id: string | undefined): string | undefined {
  if (id === undefined || !isAbsolute(id)) return undefined;
  const folder = join(dirname(id), FOLDER);
  if (!existsSync(folder)) return undefined;
  const stem = basename(id, extname(id));
  return [extname(id), ...EXTENSIONS].map(ending => join(folder, stem + ending)).find(existsSync);
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // A folder that is missing or closed to us holds no mocks.
    return [];
  }
}

function addMocks(mocks: Map<string, string>, top: string, folder = top): void {
  for (const entry of entriesOf(folder)) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) addMocks(mocks, top, path);
    else if (SCRIPT.test(entry.name)) {
      const name = relative(top, path).replace(SCRIPT, '').replaceAll(sep, '/');
      if (!mocks.has(name)) mocks.set(name, path);
    }
  }
}

const searched = new Map<string, NamedMocks>();

/** The mocks in the `__mocks__` folders of these roots. */
export function namedMocks(roots: readonly string[]): NamedMocks {
  const key = JSON.stringify(roots);
  const known = searched.get(key);
  if (known) return known;
  const mocks = new Map<string, string>();
  for (const root of roots) addMocks(mocks, join(root, FOLDER));
  searched.set(key, mocks);
  return mocks;
}

/** The mock for a package or a built-in module. */
export function mockNamed(mocks: NamedMocks, specifier: string): string | undefined {
  const name = specifier.replace(/^node:/, '');
  return mocks.get(name) ?? mocks.get(`${name}/index`) ?? mocks.get(name.replace(SCRIPT, ''));
}
