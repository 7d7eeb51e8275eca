import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { CommandOptions, FileContext } from '@gunner/front-end';
import { compileFile, createModules, type ModulesOptions } from '@gunner/loader';
import { CACHE_FOLDER, writeCacheFile } from '../cache/run-cache';
import { portable } from '../files/patterns';
import { inFolder } from '../front-ends/configurations';
import type { FoundTests, Owner } from '../front-ends/find-tests';

/** A file that the next run may well load, as an absolute path, and the specifiers that it imports. */
export type LikelyFile = readonly [file: string, specifiers: readonly string[]];

/**
 * Has a front end prepare for a file up to the point where it would load the project's code, which
 * loads its own. Calls `work` with the options of its modules, if it has any, and then undoes the rest.
 */
async function whilePrepared(
  { project, configuration }: Owner,
  path: string,
  options: CommandOptions,
  work: (options: ModulesOptions) => Promise<void>,
): Promise<void> {
  const undos: (() => unknown)[] = [];
  let found: ModulesOptions | undefined;
  const stop = (): never => {
    throw new Error('No file is loaded yet.');
  };
  const context: FileContext = {
    ...{ path, options, root: project.root, settings: project.settings, title: '', batch: {} },
    ...{ provide() {}, defineGlobals() {}, notice() {}, load: stop, import: stop },
    isolation: 'modules',
    get run() {
      return stop();
    },
    onEnd: undo => void undos.unshift(undo),
    useModules(own) {
      found = own;
      return stop();
    },
  };
  await inFolder(configuration.package.root, async () => {
    try {
      await configuration.frontEnd.load?.(context);
    } catch {
      // This is where it was stopped, or an error that the run will meet and report.
    }
    if (found) await work(found);
    for (const undo of undos) await undo();
  });
}

/** Compiles something new, so that the compiler is loaded by the time that an edited file needs it. */
function loadCompiler(cwd: string): void {
  const text = `import { a } from 'a';\nexport const time: number = a(${Date.now()});\n`;
  writeCacheFile(cwd, 'warm-up.ts', text);
  compileFile(join(cwd, CACHE_FOLDER, 'warm-up.ts'));
}

function compileAhead([file, specifiers]: LikelyFile, options: ModulesOptions): void {
  compileFile(file, options);
  const modules = createModules(options);
  try {
    for (const specifier of specifiers) modules.resolve(specifier, file, 'import');
  } finally {
    modules.dispose();
  }
}

/**
 * Uses the wait for a change to load the front end, and to compile and resolve the files that the next
 * run is likely to need. None of them is evaluated. It stops as soon as `isDue`.
 */
export async function warmUp(
  { owners }: FoundTests,
  likely: readonly LikelyFile[],
  { command, cwd, isDue }: { command: CommandOptions; cwd: string; isDue: () => boolean },
): Promise<void> {
  async function attempt(step: () => void): Promise<void> {
    await setImmediate();
    try {
      if (!isDue()) step();
    } catch {
      // The run says what is wrong with the file, if it needs it.
    }
  }

  const [test = ''] = likely[0] ?? [];
  const [owner] = owners.get(portable(cwd, test)) ?? [];
  const hasModules =
    (owner?.project.isolate ?? owner?.configuration.frontEnd.isolate) === 'modules';
  if (hasModules || likely.some(([file]) => /\.[cm]?tsx?$/.test(file)))
    await attempt(() => loadCompiler(cwd));
  // What a global set-up does must come before all that prepares for a file, and before transforms.
  if (!owner || !hasModules || owner.project.setUp || isDue()) return;
  await whilePrepared(owner, test, command, async options => {
    for (const file of likely) if (!isDue()) await attempt(() => compileAhead(file, options));
  });
}
