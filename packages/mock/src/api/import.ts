import { callerFile } from '@gunner/core';
import { caller, misuse } from './claims';

/** The exports of a module whose type was not given. */
// biome-ignore lint/suspicious/noExplicitAny: with `unknown`, nothing in it could be used without a cast.
export type AnyModule = Record<string, any>;

/** The exports to use in place of modules, by the specifier of each. */
export type Replacements = Readonly<Record<string, object>>;

function checkArguments(specifier: unknown, replacements: unknown): void {
  if (typeof specifier !== 'string') {
    throw misuse(`mock.import() needs the path or name of a module, but got ${typeof specifier}.`);
  }
  if (typeof replacements !== 'object' || replacements === null || Array.isArray(replacements)) {
    throw misuse(
      "mock.import() needs an object of replacements, as in { './bank.js': { charge } }.",
    );
  }
  for (const [name, exports] of Object.entries(replacements)) {
    if (Object(exports) === exports) continue;
    throw misuse(
      `mock.import() needs an object of exports for "${name}", but got ${String(exports)}. ` +
        'For a default export, write { default: value }.',
    );
  }
}

/** Outside any run, the end of the process is the last moment for a check. */
function atExit(check: () => void): void {
  process.once('exit', () => {
    try {
      check();
    } catch (error) {
      console.error(error);
      process.exitCode ||= 1;
    }
  });
}

/**
 * Imports a fresh copy of a module, in which the named modules are replaced at any depth.
 * Give `typeof import('./module.js')` as the type argument to have the result typed.
 */
export function importWith<Module = AnyModule>(
  specifier: string,
  replacements?: Replacements,
): Promise<Module>;
export async function importWith(
  specifier: string,
  replacements: Replacements = {},
): Promise<unknown> {
  checkArguments(specifier, replacements);
  const running = caller('mock.import()');
  const from = callerFile() ?? `${process.cwd()}/`;
  // Made here, so that its stack leads to the call.
  const site = new Error();
  const { importFresh }: typeof import('@gunner/loader') = require('@gunner/loader');
  const { exports, unused } = await importFresh(specifier, from, replacements);

  // The check waits, since the module may import a replacement only when one of its functions is called.
  const check = (): void => {
    const names = unused().map(name => `"${name}"`);
    if (names.length === 0 || running?.errors.length) return;
    const error = misuse(
      `mock.import() was told to replace ${names.join(' and ')}, which "${specifier}" never ` +
        'imported. Correct the name, or remove the replacement.',
    );
    error.stack = `${error.name}: ${error.message}${site.stack?.replace(/^.*/, '')}`;
    throw error;
  };
  if (running) running.scope.defer(check);
  else atExit(check);
  return exports;
}
