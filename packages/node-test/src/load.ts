import { readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers';
import { current, type ErrorData, type FileEnd } from '@gunner/core';
import type { FileContext } from '@gunner/front-end';
import { activate } from './api';
import { Snapshots } from './assertions/snapshots';
import type { Settings } from './config/project';
import { watchExitListeners } from './exit-listeners';
import * as members from './module';
import { imitateOwnProcess } from './own-process';
import type { TestFile } from './tests/parent';
import { Root } from './tests/root';

// Taken now, since tests fake it.
const nextTurn = setImmediate;

const NEEDS_PROCESS =
  'A node:test file failed. Node gives each file a process, and Gunner gives it only its own modules and globals. ' +
  "If it passes with --isolate, list it in gunner.config.js: isolate: { 'its/path': 'process' }.";

/** The module is the function `test`. `run` is Node's own, since it starts a run apart from this one. */
const nodeTest = Object.assign(members.test, members, {
  run: (...args: []) => process.getBuiltinModule('node:test').run(...args),
});

function adviceFor({ code, message }: ErrorData): string | undefined {
  if (code !== 'GUNNER_EXIT' || !message.includes('process.exit(0)')) return undefined;
  return 'node:test would have missed an exit with code 0. Mock process.exit, or run that code in a child process.';
}

function fileEnded(
  { ok, whole, results }: FileEnd,
  file: FileContext<Settings>,
  testFile: TestFile,
): void {
  testFile.snapshots.save(ok && whole && results.every(({ status }) => status === 'pass'));
  if (!ok && file.isolation === 'modules') file.notice(NEEDS_PROCESS);
}

/** @internal Loads a test file. Its tests may start before that is over, as a top-level `await test()` needs. */
export async function load(file: FileContext<Settings>): Promise<void> {
  const { settings, options } = file;
  const testFile: TestFile = {
    path: file.path,
    snapshots: new Snapshots(file.path, options.update),
    assertions: new Map(),
    timeout: options.timeout ?? settings.timeout,
    honoursOnly: settings.only !== 'ignored',
  };
  let root: Root | undefined;
  let onFirstUse = (): void => {};
  const isWaiting = new Promise<true>(
    resolve => (onFirstUse = () => nextTurn(() => resolve(true))),
  );
  activate({
    file: testFile,
    root() {
      if (!root) onFirstUse();
      return (root ??= new Root(testFile, settings.only === 'required'));
    },
  });
  file.onEnd(imitateOwnProcess(file.path, settings.env));
  file.provide('node:test', () => nodeTest);
  if (
    file.isolation !== 'modules' &&
    /\bmock\s*\.\s*module\b/.test(readFileSync(file.path, 'utf8'))
  ) {
    file.useModules({ share: false });
  }
  current()?.advise(adviceFor);
  current()?.onFileEnd(end => fileEnded(end, file, testFile));
  file.onEnd(() => {
    members.mock.reset();
    activate(undefined);
  });
  if (file.isolation === 'modules') file.onEnd(watchExitListeners());
  file.onEnd(() => root?.end());

  for (const path of settings.preload) await file.load(path);
  const loading = file.load();
  if (!loading || !(await Promise.race([loading, isWaiting]))) return;
  const step = current();
  root?.keepOpen(loading.catch(error => step?.fail(error)));
}
