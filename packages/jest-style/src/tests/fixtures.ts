import { type Callback, isCallback, isRecord, misuse } from '../file/values';
import { destructuredNames } from './parameter-names';

/** One definition made with `test.extend` or `test.override`. */
export interface Fixture {
  readonly name: string;
  /** A function that sets it up, or else the value itself. */
  readonly source: unknown;
  /** Whether the function returns the value. Otherwise it passes it to `use`. */
  readonly returnsValue: boolean;
  readonly options: Readonly<Record<string, unknown>>;
  /** The definition that this one replaces, which it can ask for under its own name. */
  readonly replaced: Fixture | undefined;
}

export type Fixtures = ReadonlyMap<string, Fixture>;

/** Where fixtures are kept while they live: a test's attempt, or the file. */
export interface FixtureStore {
  /** The object that is given to tests and to the fixtures' functions. */
  readonly context: object;
  readonly values: Map<Fixture, Promise<{ readonly value: unknown }>>;
  onEnd(tearDown: () => unknown): void;
}

const isOptions = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && ['auto', 'injected', 'scope'].some(key => key in value);

const outlivesTest = ({ options }: Fixture): boolean => (options.scope ?? 'test') !== 'test';

/** Adds the arguments of `test.extend`: an object of fixtures, or a name, options and one fixture. */
export function extended(
  base: Fixtures,
  args: readonly unknown[],
  provided: Readonly<Record<string, unknown>> = {},
): Fixtures {
  const [first] = args;
  const fixtures = new Map(base);
  const add = (name: string, source: unknown, given: unknown, returnsValue: boolean): void => {
    const replaced = base.get(name);
    const options = { ...replaced?.options, ...(isRecord(given) ? given : {}) };
    const injected = options.injected ? provided[name] : undefined;
    fixtures.set(name, { name, source: injected ?? source, returnsValue, options, replaced });
  };
  if (typeof first === 'string') add(first, args.at(-1), args.length > 2 && args[1], true);
  else if (!isRecord(first)) throw misuse('test.extend needs an object of fixtures, or a name.');
  else {
    for (const [name, value] of Object.entries(first)) {
      const [source, options] = Array.isArray(value) && isOptions(value[1]) ? value : [value];
      add(name, source, options, false);
    }
  }
  return fixtures;
}

/** The names of the fixtures that a test or a fixture's function asks for. */
export function requestedBy(fn: Callback, position: number): string[] {
  const names = destructuredNames(fn, position);
  if (names) return names;
  throw misuse('To get fixtures, destructure the context in the parameters, as in ({ db }) => {}.');
}

/** The value is boxed, so that one that is a promise is not awaited. */
function create(fixture: Fixture, store: FixtureStore): Promise<{ readonly value: unknown }> {
  const { name, source, returnsValue } = fixture;
  return new Promise((resolve, reject) => {
    if (!isCallback(source)) return resolve({ value: source });
    if (returnsValue) {
      const returned = source(store.context, { onCleanup: store.onEnd });
      return void Promise.resolve(returned).then(value => resolve({ value }), reject);
    }
    const use = (value: unknown): Promise<void> =>
      new Promise(release => {
        store.onEnd(() => {
          release();
          return ended;
        });
        resolve({ value });
      });
    const ended = (async () => source(store.context, use))();
    ended.then(() => reject(misuse(`The fixture "${name}" ended without calling use().`)), reject);
  });
}

/**
 * Sets up the fixtures that are named or automatic, each after those it needs, and puts them in the
 * context. Without `stores.test`, it is for a hook that runs once for a suite.
 */
export async function setUpFixtures(
  fixtures: Fixtures,
  names: readonly string[],
  stores: { readonly file: FixtureStore; readonly test?: FixtureStore },
): Promise<void> {
  async function provide(fixture: Fixture, to: FixtureStore, path: Fixture[]): Promise<void> {
    if (path.includes(fixture)) {
      const circle = [...path, fixture].map(({ name }) => name).join(' needs ');
      throw misuse(`Fixtures need each other: ${circle}.`);
    }
    if (to === stores.file && !outlivesTest(fixture) && isCallback(fixture.source)) {
      throw misuse(
        `The fixture "${fixture.name}" is made for each test, so it cannot be used by what outlives one. Give it { scope: 'file' }.`,
      );
    }
    const store = outlivesTest(fixture) ? stores.file : to;
    if (!store.values.has(fixture) && isCallback(fixture.source)) {
      for (const name of requestedBy(fixture.source, 0)) {
        const needed = name === fixture.name ? (fixture.replaced ?? fixture) : fixtures.get(name);
        if (needed) await provide(needed, store, [...path, fixture]);
      }
    }
    const made = store.values.get(fixture) ?? create(fixture, store);
    store.values.set(fixture, made);
    const { value } = await made;
    Object.defineProperty(to.context, fixture.name, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }

  for (const fixture of fixtures.values()) {
    const automatic = fixture.options.auto && (stores.test || outlivesTest(fixture));
    if (automatic || names.includes(fixture.name)) {
      await provide(fixture, stores.test ?? stores.file, []);
    }
  }
}
