import { callerFile } from '@gunner/core';
import type { TestFile } from '../file/test-file';
import type { Automocker } from './automock';
import { mockBeside, mockNamed, namedMocks } from './manual-mocks';

type Factory = (importOriginal: () => Promise<unknown>) => unknown;

function checkExports(specifier: string, exports: unknown): unknown {
  if (typeof exports === 'object' && exports !== null && !Array.isArray(exports)) return exports;
  throw new TypeError(
    `The factory of vi.mock('${specifier}') is not returning an object. ` +
      'Return the exports by name, as in { default: value }.',
  );
}

function refuseMissing(specifier: string, name: string): never {
  throw new Error(
    `No "${name}" export is defined on the "${specifier}" mock. Return it from the factory of ` +
      'vi.mock(), or keep the other exports with ' +
      'async importOriginal => ({ ...(await importOriginal()), ... }).',
  );
}

function pathOf(method: string, path: unknown): string {
  if (typeof path === 'string') return path;
  throw new TypeError(
    `vi.${method}() needs a module's path, or import('path') written in the call.`,
  );
}

/** The module mocks of one Vitest file. */
export function createViModules(file: TestFile, automock: Automocker) {
  const { modules, settings } = file;
  /** The modules that `mock` has named. */
  const mocked = new Set<string>();

  const caller = (): string => callerFile() ?? file.path;
  const idOf = (specifier: string, from: string): string =>
    modules.resolve(specifier, from, 'import') ?? specifier;

  async function mockOf(specifier: string, from: string, spy = false): Promise<unknown> {
    const id = idOf(specifier, from);
    const isProjects = id !== specifier && !/^node:|[\\/]node_modules[\\/]/.test(id);
    const manual = isProjects
      ? mockBeside(id)
      : mockNamed(namedMocks(settings.mockRoots ?? [file.root]), specifier);
    if (manual && !spy) return modules.importActual(manual, from);
    return automock(await modules.importActual(specifier, from), spy);
  }

  function mock(
    path: unknown,
    source?: Factory | { readonly spy?: boolean | undefined },
  ): () => void {
    const specifier = pathOf('mock', path);
    const from = caller();
    const options = { virtual: true, keep: true, only: 'import' } as const;
    if (typeof source === 'function') {
      const make = async (): Promise<unknown> =>
        checkExports(specifier, await source(() => modules.importActual(specifier, from)));
      const onMissing = (name: string): never => refuseMissing(specifier, name);
      modules.replace(specifier, from, make, { ...options, onMissing });
    } else modules.replace(specifier, from, () => mockOf(specifier, from, source?.spy), options);
    mocked.add(idOf(specifier, from));
    return () => unmock(specifier, from);
  }

  function unmock(specifier: string, from: string): void {
    if (mocked.delete(idOf(specifier, from))) modules.restore(specifier, from);
  }

  return {
    mock,
    unmock: (path: unknown): void => unmock(pathOf('unmock', path), caller()),
    importActual: (path: string): Promise<unknown> => modules.importActual(path, caller()),
    importMock(path: string): Promise<unknown> {
      const from = caller();
      return mocked.has(idOf(path, from)) ? modules.import(path, from) : mockOf(path, from);
    },
  };
}
