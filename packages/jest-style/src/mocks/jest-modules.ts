import { isBuiltin } from 'node:module';
import { callerFile } from '@gunner/core';
import type { Factory } from '@gunner/loader';
import type { TestFile } from '../file/test-file';
import type { Automocker } from './automock';
import { mockBeside, mockNamed, namedMocks } from './manual-mocks';

/** The third argument of `jest.mock`. */
export interface JestMockOptions {
  /** Allows a name that no module has. */
  readonly virtual?: boolean | undefined;
}

/** Is given each automatic mock of a module, and gives what to use in its place. */
export type MockListener = (path: string, mock: unknown) => unknown;

const IN_PACKAGE = /[\\/]node_modules[\\/]/;

/** The module mocks of one Jest file. */
export function createJestModules(file: TestFile, automock: Automocker) {
  const { modules, settings } = file;
  const named = namedMocks(settings.mockRoots ?? [file.root]);
  const listeners: MockListener[] = [];
  /** The modules that `mock` has named. */
  const mocked = new Set<string>();
  /** The modules whose imports are not mocked automatically. */
  const deeplyActual = new Set<string>();
  /** Manual and automatic mocks, so that `requireMock` and importers get the same one. */
  let made = new Map<string, unknown>();
  let mocksAll = settings.automock === true;

  const caller = (): string => callerFile() ?? file.path;
  const idOf = (specifier: string, from: string): string =>
    modules.resolve(specifier, from, 'require') ?? specifier;

  /** `work` gets modules and mocks of its own. `finish` is called with the end of that. */
  function isolated<Result>(
    work: () => Result,
    finish: (end: () => void, result?: Result) => void,
  ): Result {
    const outer = made;
    made = new Map();
    let result: Result | undefined;
    try {
      result = modules.isolate(work);
      return result;
    } finally {
      finish(() => {
        made = outer;
      }, result);
    }
  }

  const isolate = <Result>(work: () => Result): Result => isolated(work, end => end());

  function generate(specifier: string, from: string): unknown {
    const mock = automock(isolate(() => modules.requireActual(specifier, from)));
    return listeners.reduce((value, listener) => listener(idOf(specifier, from), value), mock);
  }

  function mockOf(specifier: string, from: string): unknown {
    const id = idOf(specifier, from);
    if (made.has(id)) return made.get(id);
    const manual = mockNamed(named, specifier) ?? mockBeside(id);
    const mock = manual ? modules.requireActual(manual, from) : generate(specifier, from);
    made.set(id, mock);
    return mock;
  }

  function mock(
    specifier: string,
    factory?: Factory,
    options?: JestMockOptions,
    only?: 'import',
  ): void {
    if (factory !== undefined && typeof factory !== 'function') {
      throw new TypeError(`The second argument of jest.mock('${specifier}') must be a function.`);
    }
    const from = caller();
    const virtual = options?.virtual === true || mockNamed(named, specifier) !== undefined;
    modules.replace(specifier, from, factory ?? (() => mockOf(specifier, from)), {
      virtual,
      ...(only && { only }),
    });
    if (!only) mocked.add(idOf(specifier, from));
  }

  function unmock(specifier: string): void {
    const from = caller();
    modules.restore(specifier, from);
    mocked.delete(idOf(specifier, from));
  }

  function reset(): void {
    modules.reset();
    made.clear();
  }

  // A package with a manual mock needs no call of `mock`. A built-in module does.
  modules.replaceBy((id, specifier, importer) => {
    if (isBuiltin(specifier)) return undefined;
    const manual = mockNamed(named, specifier);
    if (manual) return manual === importer ? undefined : () => mockOf(specifier, importer);
    if (!mocksAll || id === undefined) return undefined;
    if (deeplyActual.has(importer)) deeplyActual.add(id);
    const withinPackages = IN_PACKAGE.test(importer) && IN_PACKAGE.test(id);
    return deeplyActual.has(id) || withinPackages ? undefined : () => mockOf(specifier, importer);
  });
  file.beforeAttempt(() => {
    if (settings.resetModules) reset();
  });

  return {
    mock,
    unmock,
    reset,
    isolate,
    isolateAsync: (work: () => unknown): Promise<unknown> =>
      isolated(
        async () => await work(),
        (end, result) => (result ? result.then(end, end) : end()),
      ),
    deepUnmock(specifier: string): void {
      unmock(specifier);
      deeplyActual.add(idOf(specifier, caller()));
    },
    setAutomock(on: boolean): void {
      mocksAll = on;
    },
    onGenerate: (listener: MockListener): unknown => listeners.push(listener),
    generate: (specifier: string): unknown => generate(specifier, caller()),
    requireActual: (specifier: string): unknown => modules.requireActual(specifier, caller()),
    requireMock(specifier: string): unknown {
      const from = caller();
      return mocked.has(idOf(specifier, from))
        ? modules.require(specifier, from)
        : mockOf(specifier, from);
    },
  };
}
