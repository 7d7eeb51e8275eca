import {
  type Access,
  type Callable,
  createSpy,
  findSpyTarget,
  replaceProperty,
  type Spy,
  type SpyOptions,
  type SpyRules,
  type SpyTarget,
  type Undo,
} from '@gunner/mock';
import type { Differences } from '../file/differences';
import type { TestFile } from '../file/test-file';
import { isRecord } from '../file/values';

/** Whether a value is a mock function, of either runner. */
export const isMockFunction = (value: unknown): value is Spy =>
  typeof value === 'function' && '_isMockFunction' in value && value._isMockFunction === true;

/** What a spy stands in for. */
interface Spied {
  readonly original: Callable;
  readonly restore: Undo;
}

const spied = new WeakMap<Spy, Spied>();

/** The function that a spy stands in for. */
export const originalOf = (spy: Spy): Callable | undefined => spied.get(spy)?.original;

/** The mock functions and spies of one test file. */
export class Spies {
  readonly #file: TestFile;
  readonly #differences: Differences;
  readonly #rules: SpyRules;
  readonly #mocks: Spy[] = [];
  /** The replaced properties that have not been restored, oldest first. */
  readonly #replaced = new Set<Undo>();

  constructor(file: TestFile, differences: Differences) {
    let calls = 0;
    this.#file = file;
    this.#differences = differences;
    this.#rules = { ...differences, countCall: () => ++calls };
    file.beforeAttempt(() => {
      const { clearMocks, resetMocks, restoreMocks } = file.settings;
      if (clearMocks) this.clearAll();
      if (resetMocks) this.resetAll();
      if (restoreMocks) this.restoreAll();
    });
  }

  /** Makes a mock function that the methods for all mocks will reach. */
  create(options: Partial<SpyOptions>): Spy {
    const { functionName: name, mockName } = this.#differences;
    const mock = createSpy(this.#rules, { name, mockName, ...options });
    this.#mocks[this.#mocks.length] = mock;
    return mock;
  }

  /** The names of a mock that stands for a property. */
  namesFor(key: PropertyKey): Partial<SpyOptions> {
    const name = String(key);
    return this.#differences.namesAfterProperty ? { name, mockName: name } : {};
  }

  fn(implementation?: Callable): Spy {
    const { fnReusesMock, namesAfterImplementation } = this.#differences;
    if (fnReusesMock && isMockFunction(implementation)) return implementation;
    const name = namesAfterImplementation && implementation?.name;
    return this.create({ implementation, ...(name && { name, mockName: name }) });
  }

  #targetOf(owner: unknown, key: PropertyKey, access?: Access): SpyTarget {
    const lenient = this.#differences.spiesOnUndefined && !access && isRecord(owner);
    if (lenient && key in owner && Reflect.get(owner, key) === undefined) {
      return { original() {}, install: spy => replaceProperty(owner, key, spy) };
    }
    return findSpyTarget(`${this.#file.differences.mockObject}.spyOn()`, owner, key, access);
  }

  spyOn(owner: unknown, key: PropertyKey, access?: Access): Spy {
    const { spyOnMock, afterRestore } = this.#differences;
    const target = this.#targetOf(owner, key, access);
    const present = isMockFunction(target.original) ? target.original : undefined;
    if (present && spyOnMock === 'reuse') return present;

    const earlier = spyOnMock === 'replace' && present ? spied.get(present) : undefined;
    const original = earlier?.original ?? target.original;
    const restore = (): void => {
      takeOff();
      earlier?.restore();
    };
    const spy = this.create({
      ...this.namesFor(key),
      ...(afterRestore === 'original' ? { original } : { implementation: original }),
      restore,
    });
    const takeOff = this.track(target.install(spy));
    const inherited = earlier && present?.getMockImplementation();
    if (inherited) spy.mockImplementation(inherited);
    spied.set(spy, { original, restore });
    return spy;
  }

  /** Has a change undone by `restoreAll` and at the file's end. Gives a function that undoes it once. */
  track(undo: Undo): Undo {
    // Undoing all changes in reverse, even those undone before, is right however they were interleaved.
    this.#file.onEnd(undo);
    const once = (): void => {
      if (this.#replaced.delete(once)) undo();
    };
    this.#replaced.add(once);
    return once;
  }

  clearAll(): void {
    for (const mock of this.#mocks) mock.mockClear();
  }

  resetAll(): void {
    for (const mock of this.#mocks) mock.mockReset();
  }

  restoreAll(): void {
    for (const undo of [...this.#replaced].reverse()) undo();
    if (this.#differences.restoreAllResets) for (const mock of this.#mocks) mock.mockRestore();
  }
}
