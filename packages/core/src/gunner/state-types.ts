import type { TestResult } from '../events/payloads';

/** What chained hooks are known to store: at the start, for every test, and for tests by title. */
export interface Stored {
  start: object;
  every: object;
  titled: object;
}

/** A level of the state. Labels that chained calls stored have their types. */
// biome-ignore lint/suspicious/noExplicitAny: the types cannot see a hook added in another statement, and its value must be usable.
export type Level<Known = unknown> = Known & { [label: string]: any };

type ForTitle<Titled, Title> = (Titled & Record<string, unknown>)[Title & string];

/** The first argument of a test or hook. */
export interface GunnerState<S extends Stored = Stored, Title = never> {
  readonly '@start': Level<S['start']>;
  readonly '@every': Level<S['every']>;
  readonly '@this': Level<[Title] extends [never] ? unknown : ForTitle<S['titled'], Title>>;
}

/** The first argument of an End hook. */
export interface EndState<S extends Stored = Stored> extends GunnerState<S> {
  readonly '@results': readonly TestResult[];
}

/** `Known` with `Value` under `Label`. A label that is not a literal tells the types nothing. */
type Put<Known, Label extends string, Value> = string extends Label
  ? Known
  : Omit<Known, Label> & { [Key in Label]: Value };

// These are conditional only so that their names vanish: a user's declarations could not import them.

export type WithStart<S extends Stored, Label extends string, Value> = S extends unknown
  ? {
      start: object & Put<S['start'], Label, Awaited<Value>>;
      every: S['every'];
      titled: S['titled'];
    }
  : never;

export type WithEvery<S extends Stored, Label extends string, Value> = S extends unknown
  ? {
      start: S['start'];
      every: object & Put<S['every'], Label, Awaited<Value>>;
      titled: S['titled'];
    }
  : never;

export type WithTitled<
  S extends Stored,
  Title extends string,
  Label extends string,
  Value,
> = S extends unknown
  ? {
      start: S['start'];
      every: S['every'];
      titled: object &
        Put<S['titled'], Title, Put<ForTitle<S['titled'], Title>, Label, Awaited<Value>>>;
    }
  : never;

/** A group sees its parents' state, but has titles of its own. */
export type InGroup<S extends Stored> = { start: S['start']; every: S['every']; titled: object };
