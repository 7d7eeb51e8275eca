import { current, type HookContext, type HookOptions, type TestContext } from '@gunner/core';
import { andThen, isCallback } from '../file/values';
import { directly, type Enter, openAround } from './around';
import type { Attempt, FileParts } from './attempt';
import { type Block, fixturesIn, type Hook, type HookKind } from './block';
import { CleanUps } from './clean-ups';
import { callJestFunction } from './done-callback';
import { setUpFixtures } from './fixtures';
import { destructuredNames } from './parameter-names';

const contexts = new WeakMap<Block, Enter>();

/** Enters the async context that the `aroundAll` hooks of a block, or of those around it, have made. */
export const contextOf = (block: Block | undefined): Enter =>
  block ? (contexts.get(block) ?? contextOf(block.parent)) : directly;

/** Calls the hooks that run once for a block. */
class SuiteHooks {
  private readonly cleanUps = new CleanUps<'hooks' | 'around'>();

  constructor(
    private readonly parts: FileParts,
    private readonly block: Block,
  ) {}

  call(hook: Hook): unknown {
    if (this.parts.file.differences.doneCallback) return callJestFunction(hook.fn, {}, false);
    if (hook.kind === 'aroundAll') {
      const opened = openAround(
        hook,
        run => this.callWithContext(hook, [run]),
        finish => this.atEnd('around', finish),
      );
      return opened.then(enter => void contexts.set(this.block, enter));
    }
    return andThen(this.callWithContext(hook, []), value => {
      if (hook.kind === 'beforeAll' && isCallback(value)) this.atEnd('hooks', value);
    });
  }

  private callWithContext({ fn, fixtures }: Hook, first: readonly unknown[]): unknown {
    const { block } = this;
    const file = this.parts.fileFixtures;
    return contextOf(block)(() => {
      // Vitest 4.1 put a context before the suite. Without fixtures, the suite serves as both.
      if (fixtures.size === 0) return fn(...first, block.task, block.task);
      const names = destructuredNames(fn, first.length) ?? [];
      return setUpFixtures(fixturesIn(block, fixtures), names, { file }).then(() =>
        fn(...first, file.context, block.task),
      );
    });
  }

  private atEnd(stage: 'hooks' | 'around', fn: () => unknown): void {
    const { cleanUps, parts, block } = this;
    if (cleanUps.isEmpty) {
      current()?.scope.defer(async () => {
        await contextOf(block)(() => cleanUps.run('hooks', parts.hookTimeout()));
        await cleanUps.run('around', parts.hookTimeout());
      });
    }
    cleanUps.add(stage, fn);
  }
}

/** Gives a block's hooks to its suite, in the order and with the rules of the file's runner. */
export function installHooks(
  parts: FileParts,
  block: Block,
  attemptOf: (step: TestContext) => Attempt,
): void {
  if (block.hooks.length === 0) return;
  const { settings, differences } = parts.file;
  const order = settings.hookOrder ?? differences.hookOrder;
  const suiteHooks = new SuiteHooks(parts, block);

  function install<Context extends HookContext>(
    kind: HookKind,
    call: (hook: Hook, step: Context) => unknown,
    add: (body: (state: unknown, step: Context) => unknown, options: HookOptions) => void,
  ): void {
    const hooks = block.hooks.filter(hook => hook.kind === kind);
    if (hooks.length === 0) return;
    if (order === 'stack' && kind.startsWith('after')) hooks.reverse();
    const together = order === 'parallel' && kind !== 'aroundAll';
    for (const group of together ? [hooks] : hooks.map(hook => [hook])) {
      const limits = group.map(({ timeout }) => timeout ?? parts.hookTimeout());
      const body = (_state: unknown, step: Context): unknown => {
        const [only] = group;
        if (only && group.length === 1) return call(only, step);
        return Promise.all(group.map(async hook => call(hook, step)));
      };
      add(body, { timeout: limits.includes(0) ? 0 : Math.max(...limits) });
    }
  }

  const { suite } = block;
  const once = (hook: Hook): unknown => suiteHooks.call(hook);
  const each = (hook: Hook, step: TestContext): unknown => attemptOf(step).callHook(hook);
  const failure: HookOptions = differences.failedSetUpFailsTests
    ? { onFailure: { blame: 'test', siblings: 'run' } }
    : {};
  install('aroundAll', once, (body, options) => suite.hook('start', body, options));
  install('beforeAll', once, (body, options) =>
    suite.hook('start', body, { ...options, ...failure }),
  );
  install('beforeEach', each, (body, options) => suite.hook('before', body, options));
  install('afterEach', each, (body, options) => suite.hook('after', body, options));
  install('afterAll', once, (body, options) => suite.hook('end', body, options));
}
