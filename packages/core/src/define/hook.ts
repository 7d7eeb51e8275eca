import type { HookKind, State } from '../events/payloads';
import type { HookContext, TestContext } from './context';
import { check, checkOptions, type Rule, rules } from './option-checks';

/** A hook. Its awaited return value is stored under its label. */
export type HookBody<Context extends HookContext = HookContext> = (
  state: State,
  context: Context,
) => unknown;

/** What a hook can be told. */
export interface HookOptions {
  /** The name to store its return value under. */
  label?: string | undefined;
  /** For a before or after hook: the title of the one test to run it for. */
  test?: string | undefined;
  /** Milliseconds, 0 for none. By default that of its test or suite. */
  timeout?: number | undefined;
}

/** @internal */
export interface HookDefinition extends Readonly<HookOptions> {
  readonly kind: HookKind;
  readonly body: HookBody<TestContext>;
}

const KIND: Rule = [
  "'start', 'before', 'after' or 'end'",
  kind => kind === 'start' || kind === 'before' || kind === 'after' || kind === 'end',
];

const OPTION_RULES: Record<keyof HookOptions, Rule> = {
  label: rules.text,
  test: rules.text,
  timeout: rules.time,
};

/** @internal */
export function defineHook(
  kind: HookKind,
  body: HookBody<TestContext>,
  options: HookOptions,
): HookDefinition {
  check("A hook's kind", kind, KIND);
  check(`The body of a ${kind} hook`, body, rules.function);
  if (/GeneratorFunction\]$/.test(Object.prototype.toString.call(body))) {
    throw new TypeError(
      `A ${kind} hook is a generator, so its code would never run. Make it a plain or async function.`,
    );
  }
  checkOptions(`a ${kind} hook`, options, OPTION_RULES);
  if (options.test !== undefined && (kind === 'start' || kind === 'end')) {
    throw new TypeError(`A ${kind} hook runs once for its suite, so it cannot name a test.`);
  }
  return { kind, body, label: options.label, test: options.test, timeout: options.timeout };
}
