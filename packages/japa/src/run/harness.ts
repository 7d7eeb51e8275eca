import { type Run, startRun } from '@gunner/core';
import { pretty } from '@gunner/reporter-pretty';
import { type Configuration, type ConfigureOptions, readOptions } from '../options/configuration';
import { findFiles, loadFile } from '../options/files';
import { runErrors } from './japa-events';
import { Registry } from './registry';

/** How long late errors may take to show, before a process that is held open is ended. */
const LINGER = 1000;
// Taken now, since a file may fake the timers as it loads.
const { setImmediate } = globalThis;

/** Waits for the code that is defining tests. Resolves to whether it got to its end. */
function definitionsEnded(): Promise<boolean> {
  return new Promise(resolve => {
    const crashed = (): void => resolve(false);
    process.on('uncaughtExceptionMonitor', crashed);
    setImmediate(() => {
      process.off('uncaughtExceptionMonitor', crashed);
      resolve(true);
    });
  });
}

/** One run of Japa tests: a whole process, or one file under the `gunner` command. */
export class Harness {
  /** Whether its file has ended under the `gunner` command, so that the next file needs a new harness. */
  isOver = false;
  readonly #registry = new Registry();
  #configuration: Configuration = {};
  #run: Run | undefined;

  configure(options: ConfigureOptions): void {
    const given = readOptions(options);
    const fix = 'Call it once, at the top of japaFile.js or before the first test.';
    if (!this.#registry.isEmpty) throw new Error(`configure() came after a test or group. ${fix}`);
    const late = this.#run && Object.keys(given).find(key => key !== 'timeout' && key !== 'grep');
    if (late) throw new Error(`configure() cannot set "${late}" once the run has begun. ${fix}`);
    // As in Japa, these three go back to their defaults at each call, and the others are kept.
    const { timeout, grep, bail } = given;
    this.#configuration = { ...this.#configuration, ...given, timeout, grep, bail };
    void Promise.resolve().then(() => this.start());
  }

  /** Starts the run, unless that has been done, and gives the place to define tests in. */
  start(): Registry {
    if (!this.#run) {
      const { reporter, reporterFn, bail } = this.#configuration;
      const defaultReporter = reporterFn ? runErrors : pretty();
      const options = { defaultReporter, reporter, bail: Boolean(bail) };
      const run = startRun({ ...options, exit: true, linger: LINGER });
      this.#run = run;
      if (run.joined) run.whenDone(() => (this.isOver = true));
      // With nothing configured, the command runs the suite itself once its file has loaded.
      if (!run.joined || Object.keys(this.#configuration).length > 0) void this.#execute(run);
    }
    return this.#registry;
  }

  #findFiles(run: Run): string[] {
    try {
      return findFiles(this.#configuration);
    } catch (error) {
      run.error(error);
      return [];
    }
  }

  // This awaits nothing but the run's own work. The command goes on to the next file unless each
  // piece of work is added as soon as the one before it ends.
  async #execute(run: Run): Promise<void> {
    const registry = this.#registry;
    const { before = [], after = [], reporterFn } = this.#configuration;
    const runner = { hasErrors: false };
    const step = (name: string, fn: () => unknown): Promise<boolean> =>
      run.task(fn, { kind: 'start', name });
    let cause: string | undefined;

    await step('Defining the tests', async () => {
      if (!(await definitionsEnded())) cause = 'The file failed to load.';
    });
    for (const hook of before) {
      const name = 'A before hook of configure()';
      if (!cause && !(await step(name, () => hook(runner, registry.events.emitter)))) {
        cause = `${name} failed.`;
      }
    }
    for (const file of cause ? [] : this.#findFiles(run)) {
      const path = process.getBuiltinModule('node:path').relative('', file);
      const load = (): unknown => loadFile(file, this.#configuration);
      registry.file = file;
      // Outside the command, `run.load` would run each file's tests before loading the next file.
      if (await (run.joined ? run.load(path, load) : step(`Loading ${path}`, load))) continue;
      cause = `${path} failed to load.`;
      break;
    }
    registry.file = undefined;
    if (reporterFn && !run.joined) {
      await step('reporterFn', () => void reporterFn(registry.events.emitter));
    }

    if (cause) registry.root.options = { skip: cause };
    const { timeout, grep } = this.#configuration;
    const filter = grep && (({ title }: { title: string }) => title.search(grep) >= 0);
    runner.hasErrors = Boolean(cause);
    for (const type of ['test:fail', 'run:error'] as const) {
      registry.root.events.on(type, () => (runner.hasErrors = true));
    }
    await run.suite(registry.root, { timeout, filter });

    for (const hook of after) {
      const name = 'An after hook of configure()';
      await run.task(() => hook(runner, registry.events.emitter), { kind: 'end', name });
    }
    if (!run.joined) await run.end();
  }
}
