import { current, type TestContext } from '@gunner/core';
import { type Callback, isRecord, misuse } from '../file/values';

/** What a test's context needs of the attempt that it belongs to. */
export interface ContextSource {
  readonly task: object;
  /** The engine's context of the body or hook that is running. */
  readonly step: TestContext;
  expect(): Callback;
  listen(name: 'onTestFinished' | 'onTestFailed', listener: unknown): void;
}

function annotate(step: TestContext, message: unknown, rest: readonly unknown[]): object {
  const type = rest.find(argument => typeof argument === 'string') ?? 'notice';
  const attachment = rest.find(isRecord);
  const { path, body, contentType } = attachment ?? {};
  const described = typeof contentType === 'string' ? { type: contentType } : {};
  step.log(`${type}: ${message}`);
  if (typeof path === 'string') step.attach(String(message), { path, ...described });
  else if (body instanceof Uint8Array) step.attach(String(message), { body, ...described });
  else if (typeof body === 'string') {
    const encoding = attachment?.bodyEncoding === 'utf-8' ? 'utf8' : 'base64';
    step.attach(String(message), { body: Buffer.from(body, encoding), ...described });
  }
  return { message, type, attachment };
}

/** The object that Vitest gives to a test and to its `beforeEach` and `afterEach` hooks. */
export function testContext(source: ContextSource): object {
  let expect: Callback | undefined;
  // It is a function, so that a test written for Jest's `done` fails with advice.
  const context = (): never => {
    throw misuse('Vitest has no done() callback. Return a promise instead.');
  };
  return Object.defineProperties(
    context,
    Object.getOwnPropertyDescriptors({
      task: source.task,
      get signal() {
        return source.step.signal;
      },
      get expect() {
        expect ??= source.expect();
        return expect;
      },
      skip(condition?: unknown, note?: unknown): void {
        if (condition === false) return;
        const reason = [condition, note].find(text => typeof text === 'string');
        (current()?.context ?? source.step).skip(reason);
      },
      annotate: async (message: unknown, ...rest: unknown[]) =>
        annotate(source.step, message, rest),
      onTestFinished: (listener: unknown) => source.listen('onTestFinished', listener),
      onTestFailed: (listener: unknown) => source.listen('onTestFailed', listener),
      bench(): never {
        throw misuse('Gunner does not run benchmarks. Run this test with Vitest.');
      },
    }),
  );
}
