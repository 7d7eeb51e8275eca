import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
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
  /** The modules that `mock` has named, and `unmock` has not since. */
  const mocked = new Set<string>();
  /** The latest factory that each module was given. Nothing takes one away. */
  const factories = new Map<string, Factory>();
  /** The modules whose imports are not mocked automatically. */
  const deeplyActual = new Set<string>();
  /** Manual and automatic mocks, so that `requireMock` and importers get the same one. */
  let made = new Map<string, unknown>();
  let mocksAll = settings.automock === true;

  const caller = (): string => callerFile() ?? file.path;
  const isAsWritten = (specifier: string): boolean =>
    !file.differences.builtInsHaveOneMock && isBuiltin(specifier);
  const idOf = (specifier: string, from: string): string =>
    (isAsWritten(specifier) ? specifier : undefined) ??
    modules.resolve(specifier, from, 'require') ??
    (specifier.startsWith('.') ? join(dirname(from), specifier) : specifier);

  /** `work` gets modules of its own. It sees the mocks made so far, and those that it makes end with it. */
  function isolate(work: () => unknown): unknown {
    const outer = made;
    const leave = (): void => {
      made = outer;
    };
    made = new Map(outer);
    let result: unknown;
    try {
      result = modules.isolate(work);
      return result;
    } finally {
      if (result instanceof Promise) result.then(leave, leave);
      else leave();
    }
  }

  function generate(specifier: string, from: string): unknown {
    let actual: unknown;
    isolate(() => {
      actual = modules.requireActual(specifier, from);
    });
    const mock = automock(actual);
    return listeners.reduce((value, listener) => listener(idOf(specifier, from), value), mock);
  }

  function mockOf(specifier: string, from: string): unknown {
    const id = idOf(specifier, from);
    if (made.has(id)) return made.get(id);
    const factory = factories.get(id);
    const mock = factory ? factory() : mockWithoutFactory(specifier, from);
    made.set(id, mock);
    return mock;
  }

  function mockWithoutFactory(specifier: string, from: string): unknown {
    const manual = mockNamed(named, specifier) ?? mockBeside(idOf(specifier, from));
    return manual ? modules.requireActual(manual, from) : generate(specifier, from);
  }

  function mock(
    specifier: string,
    factory?: Factory,
    options?: JestMockOptions,
    only?: 'import',
  ): void {
    if (factory && typeof factory !== 'function') {
      throw new TypeError(`The second argument of jest.mock('${specifier}') must be a function.`);
    }
    const from = caller();
    const virtual = options?.virtual === true || mockNamed(named, specifier) !== undefined;
    const make = (): unknown => mockOf(specifier, from);
    if (only) {
      modules.replace(specifier, from, factory ?? make, { virtual, only });
      return;
    }
    // A mock that has been made stays until the modules are reset, whatever factory comes later.
    const id = idOf(specifier, from);
    if (!mocked.has(id))
      modules.replace(specifier, from, make, { virtual, asWritten: isAsWritten(specifier) });
    mocked.add(id);
    if (factory) factories.set(id, factory);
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
