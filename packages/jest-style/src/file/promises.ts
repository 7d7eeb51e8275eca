// Before version 24, Node keeps a promise's async context in members of the promise. Gunner always
// has such a context, and Jest and Vitest do not, so those members must not be compared or printed.
import { types } from 'node:util';

const NODES_OWN = /^(?:async_id_symbol|trigger_async_id_symbol|kResourceStore|destroyed)$/;

const isNodesOwn = (key: string | symbol): boolean =>
  typeof key === 'symbol' && NODES_OWN.test(key.description ?? '');

/** Whether the value is a promise with such members. */
export const hasAsyncContext = (value: unknown): value is Promise<unknown> =>
  types.isPromise(value) && Reflect.ownKeys(value).some(isNodesOwn);

/** An object that looks like the promise without those members. */
export function withoutAsyncContext(promise: object): object {
  const members = Object.getOwnPropertyDescriptors(promise);
  for (const key of Reflect.ownKeys(members).filter(isNodesOwn))
    Reflect.deleteProperty(members, key);
  return Object.create(Object.getPrototypeOf(promise), members);
}
