import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { listOf } from './section';

/** Vite's `loadEnv`: the variables with a prefix, from the `.env` files for a mode and from the process. */
export function loadEnv(
  mode: string,
  folder: string,
  prefixes: unknown = 'VITE_',
): Record<string, string> {
  const values: Record<string, string> = {};
  const expand = (text: string): string =>
    text.replace(/\\\$|\$\{(\w+)(?::?-([^}]*))?\}|\$(\w+)/g, (found, braced, fallback, bare) => {
      if (found === '\\$') return '$';
      return process.env[braced ?? bare] || values[braced ?? bare] || (fallback ?? '');
    });
  for (const name of ['.env', '.env.local', `.env.${mode}`, `.env.${mode}.local`]) {
    const path = resolve(folder, name);
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) continue;
    for (const [key, text] of Object.entries(parseEnv(readFileSync(path, 'utf8')))) {
      values[key] = expand(String(text));
    }
  }
  const wanted = (key: string): boolean =>
    listOf(prefixes).some(start => key.startsWith(`${start}`));
  const all = Object.entries({ ...values, ...process.env });
  return Object.fromEntries(all.flatMap(([key, text = '']) => (wanted(key) ? [[key, text]] : [])));
}
