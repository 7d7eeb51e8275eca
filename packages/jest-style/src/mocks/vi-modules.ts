import { callerFile } from '@gunner/core';
import type { TestFile } from '../file/test-file';
import type { Automocker } from './automock';
import { mockBeside, mockNamed, namedMocks } from './manual-mocks';

type Factory = (importOriginal: () => Promise<unknown>) => unknown;

const OPTIONS = { virtual: true, keep: true, only: 'import' } as const;

function checkExports(specifier: string, exports: unknown): unknown {
  if (typeof exports === 'object' && exports !== null && !Array.isArray(exports)) return exports;
  throw new TypeError(
    `The factory of vi.mock('${specifier}') is not returning an object. ` +
      'Return the exports by name, as in { default: value }.',
  );
}

async function callFactory(specifier: string, call: () => unknown): Promise<unknown> {
  try {
    return await call();
  } catch (cause) {
    // Tests that make an import fail look for Vitest's first words.
    throw new Error(
      `There was an error when mocking a module: the factory for '${specifier}' threw. ` +
        "vi.mock() runs before the rest of its file, so make a factory's variables with vi.hoisted().",
      { cause },
    );
  }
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

  function manualMockOf(specifier: string, from: string): string | undefined {
    const id = idOf(specifier, from);
    const isProjects = id !== specifier && !/^node:|[\\/]node_modules[\\/]/.test(id);
    return isProjects
      ? mockBeside(id)
      : mockNamed(namedMocks(settings.mockRoots ?? [file.root]), specifier);
  }

  async function mockOf(specifier: string, from: string, spy = false): Promise<unknown> {
    const manual = spy ? undefined : manualMockOf(specifier, from);
    if (manual) return modules.importActual(manual, from);
    return automock(await modules.importActual(specifier, from), spy);
  }

  /** Modules in a cycle with the actual one import its mock before that exists, so it is filled in later. */
  function replaceWithoutFactory(specifier: string, from: string, spy = false): void {
    const make = async (): Promise<unknown> => {
      if (spy || manualMockOf(specifier, from)) return mockOf(specifier, from, spy);
      // With a default export, the loader hands importers this very object.
      const exports: object = { default: undefined };
      modules.replace(specifier, from, () => exports, OPTIONS);
      try {
        const mock = await mockOf(specifier, from);
        Reflect.deleteProperty(exports, 'default');
        return Object.defineProperties(exports, Object.getOwnPropertyDescriptors(mock));
      } catch (error) {
        replaceWithoutFactory(specifier, from);
        throw error;
      }
    };
    modules.replace(specifier, from, make, OPTIONS);
  }

  function mock(
    path: unknown,
    source?: Factory | { readonly spy?: boolean | undefined },
  ): () => void {
    const specifier = pathOf('mock', path);
    const from = caller();
    if (typeof source === 'function') {
      const call = (): unknown => source(() => modules.importActual(specifier, from));
      const make = async (): Promise<unknown> =>
        checkExports(specifier, await callFactory(specifier, call));
      const onMissing = (name: string): never => refuseMissing(specifier, name);
      modules.replace(specifier, from, make, { ...OPTIONS, onMissing });
    } else replaceWithoutFactory(specifier, from, source?.spy);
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
