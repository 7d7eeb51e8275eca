import type { Runner } from '../file/differences';
import type { FileSettings } from '../file/settings';
import type { TestFile } from '../file/test-file';
import { chooseEnvironment } from './choice';
import { construct, setUpClass, setUpObject } from './custom';
import { differencesOf } from './differences';
import { GlobalChanges } from './global-changes';
import { setUpHappyDom } from './happy-dom';
import { setUpJsdom } from './jsdom';

/** The name of a test file's environment: that in its docblock, or else the configured one. */
export function environmentOf(path: string, runner: Runner, settings: FileSettings): string {
  return chooseEnvironment(path, runner, settings).name;
}

const NODE_CONDITIONS = ['node', 'node-addons'];
const customConditions = new Map<string, readonly string[]>();

/** The conditions for packages' `exports` that a test file's environment has under Jest. */
export async function jestConditionsOf(
  file: Pick<TestFile, 'path' | 'root' | 'runner' | 'settings'>,
): Promise<readonly string[]> {
  const choice = chooseEnvironment(file.path, file.runner, file.settings);
  const { customExportConditions } = choice.options;
  if (Array.isArray(customExportConditions)) return customExportConditions.map(String);
  if (choice.name === 'jsdom') return ['browser'];
  if (choice.name === 'node') return NODE_CONDITIONS;
  if (choice.name === 'happy-dom') return [];

  const id = `${file.root}\0${choice.name}`;
  const conditions =
    customConditions.get(id) ?? (await construct(file, choice)).exportConditions?.() ?? [];
  customConditions.set(id, conditions);
  return conditions;
}

/** Gives a test file the globals of its environment, until the file ends. */
export function setUpEnvironment(file: TestFile): void | Promise<void> {
  const choice = chooseEnvironment(file.path, file.runner, file.settings);
  if (choice.name === 'node') return;
  const changes = new GlobalChanges();
  file.onEnd(() => changes.undo());
  if (choice.name === 'jsdom') return setUpJsdom(file, choice, changes);
  if (choice.name === 'happy-dom') return setUpHappyDom(file, choice, changes);
  return differencesOf(file.runner).environmentIsClass
    ? setUpClass(file, choice, changes)
    : setUpObject(file, choice);
}
