import { current, type ErrorData } from '@gunner/core';
import { type FileContext, setVariables } from '@gunner/front-end';
import { activate } from './api';
import { Plugins } from './config/plugins';
import type { Settings } from './config/settings';
import * as members from './module';
import { createFunctions, INTERFACES } from './run/interfaces';
import type { Rules } from './run/rules';
import { Tree } from './run/tree';

/** What the files that are loaded together share. */
interface Batch {
  readonly tree: Tree;
  /** With `delay`: settles when `run()` is called. */
  readonly ready: Promise<void> | undefined;
}

const batches = new WeakMap<object, Promise<Batch>>();

function refuse(what: string): never {
  throw new Error(
    `${what} is not supported: under Gunner, the module 'mocha' only defines tests. Run this file with Mocha itself.`,
  );
}

function Mocha(): never {
  return refuse('`new Mocha()`');
}

const mochaModule = Object.assign(Mocha, members, { Mocha });
for (const name of ['Runner', 'Runnable', 'Hook', 'interfaces', 'reporters', 'utils']) {
  // Only its use is refused, since a file may import it and then have no need of it.
  const stop = (): never => refuse(`Mocha's \`${name}\``);
  const value = new Proxy(Mocha, { get: stop, set: stop, apply: stop, construct: stop });
  Object.defineProperty(mochaModule, name, { value });
}

function rulesOf({ settings, options }: FileContext<Settings>): Rules {
  const grep = options.grep ? undefined : settings.grep;
  const pattern = grep && new RegExp(grep.source, grep.flags);
  return {
    ...settings,
    timeout: options.timeout ?? settings.timeout,
    retries: options.retries ?? settings.retries,
    selects: pattern && (title => title.search(pattern) >= 0 !== grep.invert),
  };
}

function adviceFor({ code, phase, message }: ErrorData, tree: Tree): string | undefined {
  if (code === 'GUNNER_EXIT') {
    if (!message.includes('process.exit(0)')) return undefined;
    return 'Mocha would have missed an exit with code 0. Stub process.exit, or run that code in a child process.';
  }
  if (phase !== 'uncaught' || tree.isInTest) return undefined;
  return 'Mocha would have missed an error after its last test. Have the test wait for what it starts.';
}

/** Does what Mocha does before its first test file, in its order. */
async function startBatch(file: FileContext<Settings>): Promise<Batch> {
  const { settings } = file;
  file.onEnd(setVariables(settings.env));
  if (settings.parallel) {
    const id = Number(process.env.GUNNER_WORKER_ID ?? 1) - 1;
    file.onEnd(setVariables({ MOCHA_WORKER_ID: String(id) }));
  }
  const rules = rulesOf(file);
  const tree = new Tree(rules);
  const functions = createFunctions(tree, rules);
  let run = (): void => {};
  const ready = settings.delay ? new Promise<void>(resolve => (run = resolve)) : undefined;
  activate({ ...functions, run });
  file.provide('mocha', () => mochaModule);

  const plugins = await Plugins.load(settings.require, path => file.import(path));
  if (settings.fixturesWithTests) {
    file.onEnd(() => plugins.tearDown());
    await plugins.setUp();
  }
  await plugins.addRootHooks(tree.root);

  file.defineGlobals({ ...INTERFACES[settings.ui](functions), run: ready && run });
  for (const path of settings.file) {
    tree.root.file = path;
    await file.load(path);
  }
  return { tree, ready };
}

/** @internal Loads a test file into the root suite that it shares with those loaded before it. */
export async function load(file: FileContext<Settings>): Promise<void> {
  const earlier = batches.get(file.batch);
  const batch = earlier ?? startBatch(file);
  batches.set(file.batch, batch);
  const { tree, ready } = await batch;
  current()?.advise(error => adviceFor(error, tree));
  if (earlier) tree.nextFile();
  tree.root.file = file.path;
  if (ready) tree.delayUntil(ready);
  if (!file.settings.file.includes(file.path)) await file.load();
}
