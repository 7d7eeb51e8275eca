import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Each file is replaced in one step, so that a test running meanwhile never loads half of it. */
export function writeFiles(dist, files) {
  for (const [path, text] of files) {
    const file = join(dist, path);
    const draft = `${file}.${process.pid}.tmp`;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(draft, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
    renameSync(draft, file);
  }
}

/** Removes what earlier builds left, so that it is not packed. */
export function removeOthers(dist, files) {
  const kept = new Set(files.map(([path]) => join(dist, path)));
  for (const entry of readdirSync(dist, { recursive: true, withFileTypes: true })) {
    const file = join(entry.parentPath, entry.name);
    if (entry.isFile() && !kept.has(file) && !file.endsWith('.tmp')) rmSync(file, { force: true });
  }
}
