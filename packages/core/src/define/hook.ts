import type { HookKind, State } from '../events/payloads';
import type { HookContext, TestContext } from './context';
import { check, checkOptions, type Rule, rules } from './option-checks';

/** A hook. Its awaited return value is stored under its label. */
export type HookBody<Context extends HookContext = HookContext, Stored = unknown> = (
  state: State & Stored,
  context: Context,
) => unknown;

/** What follows when a hook fails. */
export interface HookFailureRule {
  /**
   * Whose error it is. With `test`, the default for before and after hooks, the test fails, or for
   * a Start hook, every test of the suite. With `run`, it is a `run:error`: tests that have not run
   * are skipped, and one that has keeps its outcome. An End hook's error is always the run's.
   */
  blame?: 'test' | 'run' | undefined;
  /** The later hooks of its kind and suite: by default skipped after a Start or before hook, else run. */
  siblings?: 'run' | 'skip' | undefined;
  /**
   * For a before or after hook: skip the rest of the suite that holds it. After a before hook, the
   * suites inside that one run no after hooks for the test.
   */
  stopSuite?: boolean | undefined;
}

/** What a hook can be told. */
export interface HookOptions {
  /** The name to store its return value under. */
  label?: string | undefined;
  /** For a before or after hook: the title of the one test to run it for. */
  test?: string | undefined;
  /** Milliseconds, 0 for none. By default that of its test or suite. */
  timeout?: number | undefined;
  /** Run it before the hooks of its kind that the suite has so far. */
  prepend?: boolean | undefined;
  /** For a Start or End hook: run it also when all the suite's tests are marked as skipped or to do. */
  evenIfSkipped?: boolean | undefined;
  /** What follows when it fails. */
  onFailure?: HookFailureRule | undefined;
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
  prepend: rules.flag,
  evenIfSkipped: rules.flag,
  onFailure: rules.object,
};

const FAILURE_RULES: Record<keyof HookFailureRule, Rule> = {
  blame: ["'test' or 'run'", value => value === 'test' || value === 'run'],
  siblings: ["'run' or 'skip'", value => value === 'run' || value === 'skip'],
  stopSuite: rules.flag,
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
  if (options.onFailure) checkOptions('onFailure', options.onFailure, FAILURE_RULES);
  if (options.test !== undefined && (kind === 'start' || kind === 'end')) {
    throw new TypeError(`A ${kind} hook runs once for its suite, so it cannot name a test.`);
  }
  return { ...options, kind, body };
}
