import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { dirname } from 'node:path';

// Taken now, since a test may replace them with mocks before its snapshots are saved.
const { chmodSync, existsSync, mkdirSync, readFileSync, realpathSync, renameSync } = fs;
const { statSync, unlinkSync, writeFileSync } = fs;

export const readIfPresent = (path: string): string | undefined =>
  existsSync(path) ? readFileSync(path, 'utf8') : undefined;

/** Reads a source file that will be written back, so every byte of it must survive decoding. */
export function readSourceExactly(path: string): string {
  const bytes = readFileSync(path);
  if (isUtf8(bytes)) return bytes.toString('utf8');
  throw new Error(`No inline snapshot was written to ${path}. Save the file as UTF-8 first.`);
}

/** Replaces a file whole or not at all. It keeps its mode, and a link to it stays a link. */
export function replaceFile(path: string, text: string): void {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(draft, text);
    if (exists) chmodSync(draft, statSync(target).mode);
    renameSync(draft, target);
  } catch (cause) {
    if (existsSync(draft)) unlinkSync(draft);
    throw new Error(`Could not write ${path}, which is left as it was.`, { cause });
  }
}

export function removeFile(path: string): void {
  if (existsSync(path)) unlinkSync(path);
}
