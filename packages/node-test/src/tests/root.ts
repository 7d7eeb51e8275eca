import { Suite as EngineSuite } from '@gunner/core';
import { type Hook, limitOf, type TestFile } from './parent';
import { Suite } from './suite';

/** The top level of a file. */
export class Root extends Suite {
  #hasStarted = false;
  #afterHooksBegan = false;
  /** The `before` hooks whose failure the engine would have heard of. */
  readonly #awaited = new Set<Promise<unknown>>();
  /** A file may define tests late, and then the engine runs it again. Each hook still runs once. */
  readonly #unrunAfterHooks = new Set<Hook>();

  constructor(file: TestFile, needsOnly: boolean) {
    super(file, undefined, '<root>', {}, new EngineSuite());
    this.engine.events.on('suite:start', () => (this.#hasStarted = true));
    // With a child, the engine takes a file that has only hooks or skipped suites for no mistake.
    this.engine.suite('', { only: needsOnly });
  }

  /** Lets its tests run before `loading` settles, and its `after` hooks only then. */
  keepOpen(loading: Promise<unknown>): void {
    this.engine.keepOpen(loading);
  }

  /** `before` hooks have run whether or not any test was selected, so `after` hooks must too. */
  async end(): Promise<void> {
    for (const preparation of this.preparations)
      if (!this.#awaited.has(preparation)) await preparation;
    if (this.preparations.length > 0 && !this.#afterHooksBegan)
      for (const hook of this.#unrunAfterHooks) await this.callHook(hook);
    this.abort();
  }

  protected override hookAdded(kind: 'before' | 'after', hook: Hook): void {
    const timeout = limitOf(hook.options.timeout, this.file.timeout);
    if (kind === 'before') {
      const preparation = this.prepare(hook);
      const wait = (): unknown => this.#awaited.add(preparation) && preparation;
      if (!this.#hasStarted) this.addStartHook(wait, timeout);
      return;
    }
    this.#unrunAfterHooks.add(hook);
    const body = (): unknown => {
      this.#afterHooksBegan = true;
      return this.#unrunAfterHooks.delete(hook) && this.callHook(hook);
    };
    this.engine.hook('end', body, {
      timeout,
      evenIfSkipped: true,
      onFailure: { siblings: 'skip' },
    });
  }
}
