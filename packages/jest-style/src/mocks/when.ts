import { equals, iterableEquality } from '@vitest/expect';
import { isMockFunction, originalOf } from './spies';
import type { Procedure } from './spy-types';

/** The options of `vi.when`. */
export interface WhenOptions<Fn extends Procedure = Procedure> {
  /** What a call with other arguments does. By default, what the mock did before. */
  readonly onUnmatched?: 'throw' | 'passthrough' | Fn | undefined;
}

type Outcome = 'Return' | 'Resolve' | 'Throw' | 'Reject';

type Values<Fn extends Procedure> = {
  Return: ReturnType<Fn>;
  Resolve: Awaited<ReturnType<Fn>>;
  Throw: unknown;
  Reject: unknown;
};

/** What `vi.when` gives. Disposing of it gives the mock its earlier implementation back. */
export interface When<Fn extends Procedure = Procedure> extends Disposable {
  /** Names the arguments that the following `then…` calls are for. */
  calledWith(...args: Parameters<Fn>): WhenCalled<Fn>;
}

/** Adds answers for one list of arguments. The newest that is not used up is given. */
export type WhenCalled<Fn extends Procedure> = When<Fn> & {
  [Kind in Outcome as `then${Kind}` | `then${Kind}Once`]: (
    value: Values<Fn>[Kind],
    options?: { readonly times?: number },
  ) => WhenCalled<Fn>;
};

interface Answer {
  readonly give: () => unknown;
  readonly times: number;
  used: number;
}

interface Case {
  readonly args: readonly unknown[];
  readonly answers: Answer[];
}

const OUTCOMES: Record<Outcome, (value: unknown) => unknown> = {
  Return: value => value,
  Resolve: value => Promise.resolve(value),
  Throw(value) {
    throw value;
  },
  Reject: value => Promise.reject(value),
};

const chains = new WeakMap<object, readonly Case[]>();

const fits = (args: readonly unknown[], wanted: readonly unknown[]): boolean =>
  args.length === wanted.length && equals(args, wanted, [iterableEquality]);

/** Whether the value came from `vi.when`. */
export const isWhenChain = (value: unknown): boolean => chains.has(Object(value));

/** Whether a chain has answers, and each was given as often as it was meant to be, or at least once. */
export function isExhausted(chain: unknown): boolean {
  const cases = chains.get(Object(chain)) ?? [];
  const isUsedUp = ({ times, used }: Answer): boolean =>
    used >= (Number.isFinite(times) ? times : 1);
  return (
    cases.length > 0 && cases.every(({ answers }) => answers.length > 0 && answers.every(isUsedUp))
  );
}

/** `vi.when`. */
export function when(mock: unknown, { onUnmatched = 'passthrough' }: WhenOptions = {}): object {
  if (!isMockFunction(mock))
    throw new TypeError('vi.when() needs a mock from vi.fn() or vi.spyOn().');
  const cases: Case[] = [];
  const before = mock.getMockImplementation();
  const passOn = before ?? originalOf(mock);
  mock.mockImplementation(function (this: unknown, ...args: unknown[]) {
    const answers = cases.find(each => fits(args, each.args))?.answers;
    const answer = answers?.findLast(({ times, used }) => used < times);
    if (answer) {
      answer.used++;
      return answer.give();
    }
    if (onUnmatched === 'throw') {
      throw new Error(`vi.when: no behavior is defined for the arguments ${JSON.stringify(args)}.`);
    }
    const fallback = onUnmatched === 'passthrough' ? passOn : onUnmatched;
    return fallback && Reflect.apply(fallback, this, args);
  });

  const root = {
    calledWith(...args: unknown[]): object {
      const entry = cases.find(each => fits(args, each.args)) ?? { args, answers: [] };
      if (!cases.includes(entry)) cases.push(entry);
      const chain: Record<PropertyKey, unknown> = { ...root };
      for (const [kind, give] of Object.entries(OUTCOMES)) {
        const add = (value: unknown, { times = Number.POSITIVE_INFINITY } = {}): object => {
          if (!(times > 0))
            throw new RangeError(`vi.when: times must be above 0, but is ${times}.`);
          entry.answers.push({ give: () => give(value), times, used: 0 });
          return chain;
        };
        chain[`then${kind}`] = add;
        chain[`then${kind}Once`] = (value: unknown) => add(value, { times: 1 });
      }
      chains.set(chain, cases);
      return chain;
    },
    [Symbol.dispose]: (): unknown => mock.mockImplementation(before),
  };
  chains.set(root, cases);
  return root;
}
