import { isInstalled } from './file-kind';
import { now, readFileSync, statSync } from './file-system';

/** Gives a source file's text, without a byte order mark. Throws for a file in UTF-16. */
export function readSource(file: string): string {
  const text = readFileSync(file, 'utf8');
  // Read as UTF-8, the mark of UTF-16 is two invalid bytes, and each ASCII letter has a zero beside it.
  if (/^(?:\uFFFD\uFFFD|[^\0]\0[^\0]\0|\0[^\0]\0[^\0])/.test(text) && text.includes('\0')) {
    const error = new SyntaxError(
      `${file} is saved as UTF-16, which Node cannot read. Save it as UTF-8.`,
    );
    error.stack = `SyntaxError: ${error.message}\n    at ${file}:1:1`;
    throw error;
  }
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}

interface Reading {
  readonly text: string;
  readonly stamp: string | undefined;
}

/** A file this young may be written again without a change of its time stamp. */
const COARSEST_TIME_STAMP = 2000;
const readings = new Map<string, Reading>();

/** As `readSource`, but gives the very same string while the file is unchanged. `mayBeBinary` allows any bytes. */
export function currentSource(file: string, mayBeBinary = false): string {
  const known = readings.get(file);
  // Packages do not change during a run, unless a test has only just written them.
  if (known?.stamp && isInstalled(file)) return known.text;
  const { ctimeMs, size } = statSync(file);
  const stamp = `${ctimeMs} ${size}`;
  if (known?.stamp === stamp) return known.text;
  const read =
    mayBeBinary && !/\.[cm]?[jt]sx?$/.test(file) ? readFileSync(file, 'utf8') : readSource(file);
  const text = known?.text === read ? known.text : read;
  readings.set(file, { text, stamp: now() - ctimeMs > COARSEST_TIME_STAMP ? stamp : undefined });
  return text;
}

export function forgetSource(file: string): void {
  readings.delete(file);
}

export function forgetSources(): void {
  readings.clear();
}
