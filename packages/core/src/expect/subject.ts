import { currentScope } from '../engine/current';
import { type ExpectationScope, PASSED } from '../engine/scope';
import { counted } from '../values/clip';
import { BUILT_IN, negationOf, REPLACEABLE, WITHOUT_NEGATION } from './built-in';
import { type Args, type Check, isThenable, type Origin, type Verdict } from './check';
import { type CallSite, callSite, failureOfMatcher, MISUSE, toError } from './failure';
import { isProbe, unknownMatcher } from './unknown-matcher';
import { NativePromise, watch } from './watched';

function settle(name: string, verdict: Verdict | Promise<Verdict>, site: CallSite): Promise<void> {
  if (verdict && !isThenable(verdict)) return NativePromise.reject(toError(verdict, site));
  return NativePromise.resolve(verdict)
    .catch(thrown => failureOfMatcher(name, thrown))
    .then(failure => {
      if (failure) throw toError(failure, site);
    });
}

const wrongCount = (name: string, needs: number, most: number, { length }: Args): Verdict => ({
  message: `${name} ${length < needs ? `needs ${counted(needs, 'argument')}` : `takes ${counted(most, 'argument')}`}, but got ${length}`,
  code: MISUSE,
});

/** What `expect(value)` returns. The matchers are added to its prototype. */
export class Subject {
  readonly #value: unknown;
  readonly #origin: Origin;
  /** The scope that is still waiting for this subject's first matcher. */
  #waiting: ExpectationScope | undefined;

  constructor(value: unknown, origin: Origin) {
    this.#value = value;
    this.#origin = origin;
    this.#waiting = currentScope();
    if (this.#waiting) this.#waiting.unmatched++;
  }

  #matched(): ExpectationScope | undefined {
    const scope = this.#waiting;
    if (!scope) return currentScope();
    this.#waiting = undefined;
    scope.unmatched--;
    return scope;
  }

  static #add(name: string, check: Check, needs: number, most: number, negated: boolean): void {
    function matcher(this: Subject, ...args: unknown[]): Promise<void> {
      const scope = this.#matched();
      if (scope) scope.assertions++;
      let verdict: Verdict | Promise<Verdict>;
      try {
        verdict =
          args.length < needs || args.length > most
            ? wrongCount(name, needs, most, args)
            : check(this.#value, args, negated, this.#origin, matcher);
      } catch (thrown) {
        verdict = failureOfMatcher(name, thrown);
      }
      return verdict ? watch(settle(name, verdict, callSite(matcher)), scope) : PASSED;
    }
    Object.defineProperty(Subject.prototype, name, { value: matcher, configurable: true });
  }

  /** Adds a matcher and its negation. */
  static define(name: string, check: Check, needs: number, most = Number.POSITIVE_INFINITY): void {
    Subject.#add(name, check, needs, most, false);
    Subject.#add(negationOf(name), check, needs, most, true);
  }

  static {
    for (const [name, [check, needs, most]] of Object.entries({ ...BUILT_IN, ...REPLACEABLE }))
      Subject.define(name, check, needs, most);
    for (const [name, check] of Object.entries(WITHOUT_NEGATION))
      Subject.#add(name, check, 0, 1, false);

    // Behind the prototype, the proxy is reached only by names that are no matcher.
    function get(target: object, name: string | symbol, receiver: object): unknown {
      if (typeof name === 'symbol' || isProbe(name) || !(#value in receiver)) {
        return Reflect.get(target, name, receiver);
      }
      const known = Object.getOwnPropertyNames(Subject.prototype).filter(each => !isProbe(each));
      const error = Object.assign(new TypeError(unknownMatcher(name, known)), { code: MISUSE });
      Error.captureStackTrace?.(error, get);
      throw error;
    }
    Object.setPrototypeOf(Subject.prototype, new Proxy({}, { get }));
  }
}
