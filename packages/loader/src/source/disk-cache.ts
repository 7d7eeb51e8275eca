import { dirname, join } from 'node:path';
import {
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from './file-system';

const { parse, stringify } = JSON;
const { random } = Math;
const startFolder = process.cwd();
const chosenFolder = process.env.GUNNER_CACHE_DIR;

function installFolder(folder: string): string | undefined {
  if (existsSync(join(folder, 'node_modules'))) return join(folder, 'node_modules');
  return dirname(folder) === folder ? undefined : installFolder(dirname(folder));
}

/** What is cached gets run, so a folder that other users can write to will not do. */
function privateTemporaryFolder(): string | undefined {
  const user = process.getuid?.();
  const folder = join(process.getBuiltinModule('node:os').tmpdir(), `gunner-cache-${user ?? ''}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const { uid, mode } = statSync(folder);
  return user === undefined || (uid === user && (mode & 0o022) === 0) ? folder : undefined;
}

interface Cache {
  readonly folder: string;
  /** Tells this build of the loader from any other. */
  readonly build: string;
}

function openCache(): Cache | null {
  try {
    const installed = installFolder(startFolder);
    const folder =
      chosenFolder ||
      (installed ? join(installed, '.cache', 'gunner', 'compiled') : privateTemporaryFolder());
    const { size, mtimeMs } = statSync(join(__dirname, 'gunner.loader.full.cjs'));
    return folder ? { folder, build: `${size} ${mtimeMs}` } : null;
  } catch {
    return null;
  }
}

/** Two keys may share a name, at the cost of a miss. node:crypto would take longer to load than this to run. */
function nameOf(key: string): string {
  let [first, second] = [0x811c9dc5, 5381];
  for (let index = 0; index < key.length; index++) {
    first = Math.imul(first ^ key.charCodeAt(index), 0x01000193);
    second = Math.imul(second, 33) ^ key.charCodeAt(index);
  }
  return `${(first >>> 0).toString(36)}-${(second >>> 0).toString(36)}`;
}

/** Other processes see the whole entry or none of it. */
function write(path: string, text: string): void {
  const draft = `${path}.${process.pid}${random()}`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, text);
    renameSync(draft, path);
  } catch {
    // A folder that is read-only or full costs only time.
    if (existsSync(draft)) rmSync(draft, { force: true });
  }
}

let cache: Cache | null | undefined;

/**
 * Gives what `compute` gave before for the same key and source, in any process. An entry holds the
 * source itself, and a key has one entry, so the cache is never wrong and does not grow with edits.
 */
export function cached<Data>(key: string, source: string, compute: () => Data): Data {
  if (cache === undefined) cache = openCache();
  if (!cache) return compute();
  const path = join(cache.folder, nameOf(key));
  const heading = `${cache.build}\n${key}\n${source.length}\n${source}\n`;
  try {
    const text = readFileSync(path, 'utf8');
    if (text.slice(0, heading.length) === heading) return parse(text.slice(heading.length));
  } catch {
    // The entry is missing or damaged.
  }
  const data = compute();
  write(path, heading + stringify(data));
  return data;
}
