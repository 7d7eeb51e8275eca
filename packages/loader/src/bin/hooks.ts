// The hooks for `import`, where Node runs them in a thread of their own.
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';
import { complete } from '../evaluate/steps';
import { type HookData, listen, type ToHooks, type ToMain } from '../native/hook-messages';
import * as hooks from '../native/import-hooks';

function connect({ port, inlinesMaps }: HookData): hooks.Main {
  const send = (message: ToMain): void => port.postMessage(message);
  const asked: ((names: string[]) => void)[] = [];
  let provided: readonly string[] = [];
  const catchUp = listen<ToHooks>(port, message => {
    if (message.type === 'provided') provided = message.keys;
    else asked[message.id]?.(message.names);
  });
  let waiting = 0;
  return {
    inlinesMaps,
    provides(key) {
      catchUp();
      return provided.includes(key);
    },
    imported: (...args) => send({ type: 'imported', args }),
    compiled: derivation => send({ type: 'compiled', derivation }),
    async namesOf(module) {
      // Node gives a hook up when its thread has nothing to wait for.
      if (waiting++ === 0) port.ref();
      const names = await new Promise<string[]>(answer =>
        send({ type: 'names', module, id: asked.push(answer) - 1 }),
      );
      if (--waiting === 0) port.unref();
      return names;
    },
  };
}

let main: hooks.Main;

export const initialize: InitializeHook<HookData> = data => {
  main = connect(data);
};

export const resolve: ResolveHook = async (specifier, context, next) =>
  complete(hooks.resolve(main, specifier, context, next));

export const load: LoadHook = async (url, context, next) =>
  complete(hooks.load(main, url, context, next));
