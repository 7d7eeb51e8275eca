import { readFile } from 'node:fs/promises';

/** Reads a JSON list of `{ name, path, status?, contains?, timeout?, retries?, alone? }`. */
export async function readChecks(file) {
  const text = await readFile(file, 'utf8');
  let checks;
  try {
    checks = JSON.parse(text);
  } catch (cause) {
    throw new Error(`${file} is not JSON: ${cause.message}`, { cause });
  }
  if (!Array.isArray(checks)) throw new Error(`${file} must hold a list of checks.`);
  const bad = checks.findIndex(check => typeof check?.name !== 'string' || !/^\//.test(check.path));
  if (bad >= 0) {
    throw new Error(`Check ${bad + 1} in ${file} needs a "name", and a "path" that starts with /.`);
  }
  return checks;
}
