import { types } from 'node:util';
import { isNamespace, isObject } from '../evaluate/views';

const { ownKeys, getOwnPropertyDescriptor } = Reflect;
const { is } = Object;

const sizeOf = (object: object): number =>
  types.isMap(object) || types.isSet(object) ? object.size : ownKeys(object).length;

/** An object's own values at one time. Getters are not called, since they may do anything. */
export class Snapshot {
  /** Lets a getter that watches for reads tell ours from a module's. */
  static isReading = false;
  readonly object: object;
  readonly keys: (string | symbol)[] = [];
  readonly values: unknown[] = [];
  readonly #size: number;

  constructor(object: object, readsGetters = false) {
    this.object = object;
    this.#size = sizeOf(object);
    for (const key of ownKeys(object)) {
      // V8 walks the whole stack to read these of a function.
      if (key === 'caller' || key === 'arguments') continue;
      const descriptor = getOwnPropertyDescriptor(object, key);
      if (!descriptor || !('value' in descriptor || readsGetters)) continue;
      this.keys.push(key);
      this.values.push(this.#read(key));
    }
  }

  #read(key: string | symbol): unknown {
    Snapshot.isReading = true;
    try {
      return Reflect.get(this.object, key);
    } catch {
      return undefined;
    } finally {
      Snapshot.isReading = false;
    }
  }

  get hasChanged(): boolean {
    return (
      sizeOf(this.object) !== this.#size ||
      this.keys.some((key, index) => !is(this.#read(key), this.values[index]))
    );
  }
}

/** Enough for a library's settings, registries and prototypes, and still quick to compare after each file. */
const MOST_VALUES = 3000;
const DEEPEST = 4;

/** Snapshots of a module's exports and of the objects that they lead to, the nearest first. */
export function snapshotsOfExports(exports: unknown, mostValues = MOST_VALUES): Snapshot[] {
  const snapshots: Snapshot[] = [];
  const depths = new Map<unknown, number>([[exports, 0]]);
  let count = 0;
  for (const [value, depth] of depths) {
    if (count > mostValues) break;
    if (!isObject(value) || types.isProxy(value) || ArrayBuffer.isView(value)) continue;
    if (types.isRegExp(value) || value === globalThis || value === process || value === process.env)
      continue;
    // The getters of a module only read its variables.
    const snapshot = new Snapshot(
      value,
      isNamespace(value) || (depth === 0 && Object.hasOwn(value, '__esModule')),
    );
    snapshots.push(snapshot);
    count += snapshot.keys.length;
    if (depth === DEEPEST) continue;
    for (const inner of snapshot.values)
      if (isObject(inner) && !depths.has(inner)) depths.set(inner, depth + 1);
  }
  return snapshots;
}

/** Something that was looked at once, and can tell whether it is still the same. */
export interface Watched {
  readonly hasChanged: boolean;
}

const MOST_STATE_VALUES = 200;

/** Watches a module's variables, and the nearest of the objects that they lead to. */
export function watchVariables(read: () => unknown[]): Watched[] {
  try {
    const before = read();
    const variables = {
      get hasChanged() {
        return read().some((value, index) => !is(value, before[index]));
      },
    };
    return [variables, ...snapshotsOfExports(before, before.length + MOST_STATE_VALUES)];
  } catch {
    // The module returned before it had declared them all.
    return [];
  }
}
