import { replaceProperty, type Undo } from '@gunner/mock';
import type { TestFile } from '../file/test-file';

/** The variables that `import.meta.env` gives as booleans. */
const FLAGS: readonly string[] = ['DEV', 'PROD', 'SSR'];

function setVariable(name: string, value: string | undefined): void {
  if (value === undefined) delete process.env[name];
  else process.env[name] = value;
}

function undoAll(undos: Undo[]): void {
  for (const undo of undos.splice(0).reverse()) undo();
}

/** The globals and environment variables that one Vitest file has stubbed. */
export function createStubs(file: TestFile) {
  const globals: Undo[] = [];
  const variables: Undo[] = [];
  const keep = (undos: Undo[], undo: Undo): void => {
    undos.push(undo);
    file.onEnd(undo);
  };
  file.beforeAttempt(() => {
    if (file.settings.unstubEnvs) undoAll(variables);
    if (file.settings.unstubGlobals) undoAll(globals);
  });
  return {
    stubGlobal(name: PropertyKey, value: unknown): void {
      keep(globals, replaceProperty(globalThis, name, value));
    },
    stubEnv(name: string, value: string | boolean | undefined): void {
      const before = process.env[name];
      keep(variables, () => setVariable(name, before));
      if (value === undefined) setVariable(name, undefined);
      else setVariable(name, FLAGS.includes(name) ? (value ? '1' : '') : String(value));
    },
    unstubAllGlobals: () => undoAll(globals),
    unstubAllEnvs: () => undoAll(variables),
  };
}
