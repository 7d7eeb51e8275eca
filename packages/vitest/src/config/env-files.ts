import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { listOf } from './section';

/** An escaped dollar sign, or a variable: in braces with or without a fallback, or bare. */
const REFERENCE = /\\\$|\$\{(\w+)(?::?-([^}]*))?\}|\$(\w+)/g;

/** Vite's `loadEnv`: the variables with a prefix, from the `.env` files for a mode and from the process. */
export function loadEnv(
  mode: string,
  folder: string,
  prefixes: unknown = 'VITE_',
): Record<string, string> {
  const written: Record<string, string> = {};
  for (const name of ['.env', '.env.local', `.env.${mode}`, `.env.${mode}.local`]) {
    const path = resolve(folder, name);
    if (statSync(path, { throwIfNoEntry: false })?.isFile()) {
      Object.assign(written, parseEnv(readFileSync(path, 'utf8')));
    }
  }
  /** `outer` are the variables that are being expanded, which end a circle of references. */
  const expanded = (name: string, outer: readonly string[] = []): string =>
    process.env[name] ??
    (outer.includes(name) ? '' : (written[name] ?? '')).replace(
      REFERENCE,
      (found, braced, fallback = '', bare) =>
        found === '\\$' ? '$' : expanded(braced ?? bare, [...outer, name]) || fallback,
    );
  const wanted = (key: string): boolean =>
    listOf(prefixes).some(start => key.startsWith(`${start}`));
  const names = Object.keys({ ...written, ...process.env }).filter(wanted);
  return Object.fromEntries(names.map(name => [name, expanded(name)]));
}
