import { ownKeys } from './keys';
import { isMap, isObject, isSet, kindOf } from './kind';

/** Stands for every value of some kind, at any depth of what a deep matcher expects. */
export abstract class Pattern {
  /** Until a pattern has been made, comparisons need not look for one. */
  static inUse = false;

  readonly #isPattern = true;

  constructor() {
    Pattern.inUse = true;
  }

  /** Unlike `instanceof`, this runs no trap of a Proxy. */
  static is(value: unknown): value is Pattern {
    return isObject(value) && #isPattern in value;
  }

  abstract fits(value: unknown): boolean;

  /** The call that made it, as in `expect.any(String)`. */
  abstract toString(): string;

  /** What a diff should show opposite a value that does not fit. */
  insteadOf(_value: unknown): unknown {
    return this;
  }
}

export const isPattern = (value: unknown): value is Pattern => Pattern.inUse && Pattern.is(value);

function partsOf(value: object): unknown[] {
  if (ArrayBuffer.isView(value)) return [];
  const kind = kindOf(value);
  const keys = kind === 'error' ? Reflect.ownKeys(value) : ownKeys(value);
  // Getters are left alone, since they can make up levels without end.
  const parts = keys.map(key => Object.getOwnPropertyDescriptor(value, key)?.value);
  if (kind === 'set' && isSet(value)) return parts.concat([...value]);
  return kind === 'map' && isMap(value)
    ? parts.concat([...value.keys()], [...value.values()])
    : parts;
}

/** Whether the value is a pattern or has one at any depth. */
export function holdsPattern(value: unknown): boolean {
  if (!Pattern.inUse || !isObject(value)) return false;
  const found = new Set<object>([value]);
  for (const each of found) {
    if (isPattern(each)) return true;
    for (const part of partsOf(each)) if (isObject(part)) found.add(part);
  }
  return false;
}
