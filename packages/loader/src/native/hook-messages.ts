import type { MessagePort } from 'node:worker_threads';
import type { Derivation } from '../scripts/mapped-script';
import type { Delegated } from './import-hooks';

/** What the thread of the hooks is started with. */
export interface HookData {
  readonly port: MessagePort;
  readonly inlinesMaps: boolean;
}

export type ToMain =
  | { readonly type: 'imported'; readonly args: [string | undefined, string, string | undefined] }
  | { readonly type: 'compiled'; readonly derivation: Derivation }
  | { readonly type: 'names'; readonly module: Delegated; readonly id: number };

export type ToHooks =
  | { readonly type: 'provided'; readonly keys: readonly string[] }
  | { readonly type: 'names'; readonly id: number; readonly names: string[] };

/** Hands `receive` each message. Gives a function that takes those waiting, for when their order against other events matters. */
export function listen<Message>(
  port: MessagePort,
  receive: (message: Message) => void,
): () => void {
  const { receiveMessageOnPort } = process.getBuiltinModule('node:worker_threads');
  port.on('message', receive).unref();
  return () => {
    for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port))
      receive(next.message);
  };
}
