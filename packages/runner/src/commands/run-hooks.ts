import type { HookContext, Run } from '@gunner/core';
import { titleOf } from '../front-ends/built-in';
import { inFolder } from '../front-ends/configurations';
import { listOf, type Settings } from '../settings/table';
import type { Plan } from './batches';

/** Code that runs once, before or after all files. */
export interface RunHook {
  readonly name: string;
  readonly call: (context: HookContext) => unknown;
}

/** Runs the hooks that come before the files, and adds to `after` those that are then due at the end. */
export async function setUp(
  run: Run,
  { settings, owners }: Plan & { readonly settings: Settings },
  after: RunHook[],
): Promise<boolean> {
  const start = ({ name, call }: RunHook): Promise<boolean> =>
    run.task(call, { kind: 'start', name });
  if (settings.list) return true;
  after.push(
    ...listOf(settings.after).map(call => ({ name: "The configuration's after hook", call })),
  );
  for (const call of listOf(settings.before))
    if (!(await start({ name: "The configuration's before hook", call }))) return false;

  for (const { project, configuration } of owners) {
    const hook = (key: 'setUp' | 'tearDown', name: string): RunHook => ({
      name: `${titleOf(configuration.frontEnd)}'s global ${name}`,
      call: context => inFolder(configuration.package.root, () => project[key]?.(context)),
    });
    if (project.tearDown) after.unshift(hook('tearDown', 'teardown'));
    if (project.setUp && !(await start(hook('setUp', 'set-up')))) return false;
  }
  return true;
}
