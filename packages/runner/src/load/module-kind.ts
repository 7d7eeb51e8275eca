import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const typeByFolder = new Map<string, unknown>();
const frontEndByFolder = new Map<string, boolean>();

function packageType(folder: string): unknown {
  if (typeByFolder.has(folder)) return typeByFolder.get(folder);
  const manifest = join(folder, 'package.json');
  let type: unknown;
  if (existsSync(manifest))
    type = /"type"\s*:\s*"(module|commonjs)"/.exec(readFileSync(manifest, 'utf8'))?.[1];
  else if (dirname(folder) !== folder) type = packageType(dirname(folder));
  typeByFolder.set(folder, type);
  return type;
}

/** Whether to load a file with `import`. That is right for any file, but `require` is faster. */
export function isModule(path: string, source: string): boolean {
  if (/\.m[jt]s$/.test(path)) return true;
  if (/\.c[jt]s$/.test(path)) return false;
  const type = packageType(dirname(path));
  if (type !== undefined || !path.endsWith('.js')) return type === 'module';
  return /^\s*(?:import\s*[\w{*'"]|export\s)/m.test(source);
}

/** Whether nothing but its syntax can make a file an ES module. */
export function isTypeless(path: string): boolean {
  return path.endsWith('.js') && packageType(dirname(path)) === undefined;
}

/** Whether tape or Japa is installed where files in `folder` could import it. */
export function hasReference(folder: string): boolean {
  let found = frontEndByFolder.get(folder);
  found ??=
    ['tape', 'japa'].some(name => existsSync(join(folder, 'node_modules', name))) ||
    (dirname(folder) !== folder && hasReference(dirname(folder)));
  frontEndByFolder.set(folder, found);
  return found;
}
