import { type Callback, pause, realClearTimeout, realSetTimeout } from '../file/values';
import { type Expectation, isProbe, LINKS, watched } from './expectation';

export interface PollOptions {
  readonly interval: number;
  readonly timeout: number;
  /** Whether a callback or matcher that is still under way when the time is up fails. */
  readonly strictTimeout: boolean;
  /** Makes a chai assertion about one value. */
  assertionOn(value: unknown): object;
  /** Lets `ms` pass on the fake clock, if there is one. */
  advance(ms: number): void;
}

/** They would pass at the first try, or wait for a promise that polling has already awaited. */
const UNSUPPORTED = /^(?:resolves|rejects|throws?|Throw|toThrow.*|.*Snapshot)$/;

async function poll(
  source: Callback,
  check: (assertion: object) => unknown,
  options: PollOptions,
): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  const timer = realSetTimeout(() => controller.abort(), options.timeout);
  const timeUp = new Promise<void>(resolve => signal.addEventListener('abort', () => resolve()));
  let failure: unknown = new Error("expect.poll() function didn't resolve in time.");

  const passes = async (): Promise<boolean> => {
    try {
      await check(options.assertionOn(await source({ signal })));
      return true;
    } catch (error) {
      failure = error;
      return false;
    }
  };
  try {
    for (;;) {
      const isLast = signal.aborted;
      if (isLast && options.strictTimeout) break;
      if (await (options.strictTimeout ? Promise.race([passes(), timeUp]) : passes())) return;
      if (isLast) break;
      await Promise.race([pause(options.interval), timeUp]);
      options.advance(options.interval);
    }
  } finally {
    realClearTimeout(timer);
  }
  if (failure instanceof Error && failure.cause === undefined) {
    Reflect.set(failure, 'cause', new Error(`Matcher did not succeed in ${options.timeout} ms.`));
  }
  throw failure;
}

/** What `expect.poll(source)` gives: it notes the words that follow, and tries them until they hold. */
export function polling(
  expectation: Expectation,
  source: Callback,
  options: PollOptions,
  words: readonly string[] = [],
): object {
  function start(args?: readonly unknown[]): Promise<unknown> {
    expectation.matched = true;
    const check = (assertion: object): unknown => {
      let [owner, member] = [assertion, assertion];
      for (const word of words) [owner, member] = [member, Reflect.get(member, word)];
      if (typeof member !== 'function') return undefined;
      if (args) return Reflect.apply(member, owner, args);
      throw new TypeError(`expect.poll(…).${words.join('.')} is a matcher. Call it.`);
    };
    return watched(expectation, poll(source, check, options));
  }

  return new Proxy(() => {}, {
    apply: (_target, _this, args) => start(args),
    get(_target, key) {
      if (key === 'then' && !words.every(word => LINKS.has(word))) {
        const promise = start();
        return promise.then.bind(promise);
      }
      if (typeof key !== 'string' || isProbe(key)) return undefined;
      if (!UNSUPPORTED.test(key)) return polling(expectation, source, options, [...words, key]);
      expectation.matched = true;
      throw new SyntaxError(
        `expect.poll() is not supported in combination with .${key}. Use vi.waitFor() if your assertion condition is unstable.`,
      );
    },
  });
}
