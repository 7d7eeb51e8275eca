// Taken now, since the code that puts built-ins back must not depend on them.
const { defineProperty, deleteProperty, getOwnPropertyDescriptor, isExtensible, ownKeys } = Reflect;
const { is } = Object;

type Key = string | symbol;

/** The own members of one object as they were, to compare with and to put back. */
export class ObjectSnapshot {
  private readonly keys: Key[] = [];
  private readonly descriptors: PropertyDescriptor[] = [];
  private readonly wasExtensible: boolean;

  /** Members that are `ignored` change by themselves, and are left alone. */
  constructor(
    private readonly target: object,
    private readonly ignored: (key: Key) => boolean = () => false,
  ) {
    this.wasExtensible = isExtensible(target);
    for (const key of ownKeys(target)) this.adopt(key);
  }

  /** The values that its members had. Getters are not called. */
  get values(): unknown[] {
    return this.descriptors.map(descriptor => descriptor.value);
  }

  has(key: Key): boolean {
    return indexIn(this.keys, key) >= 0;
  }

  /** Takes a member as it is now for the one to put back. */
  adopt(key: Key): void {
    const descriptor = getOwnPropertyDescriptor(this.target, key);
    if (!descriptor) return;
    this.keys.push(key);
    this.descriptors.push(descriptor);
  }

  /** Says what became of the members: they were the `same`, were `restored`, or some are `stuck`. */
  restore(): 'same' | 'restored' | 'stuck' {
    const { target, keys, descriptors } = this;
    const changed = this.changedKeys();
    let isStuck = this.wasExtensible && !isExtensible(target);
    for (let index = 0; index < changed.length; index++) {
      const key = changed[index] ?? '';
      const was = descriptors[indexIn(keys, key)];
      if (!(was ? defineProperty(target, key, was) : deleteProperty(target, key))) isStuck = true;
    }
    if (isStuck) return 'stuck';
    return changed.length > 0 ? 'restored' : 'same';
  }

  /** It uses no method of arrays, which may be among the things that a test has replaced. */
  private changedKeys(): Key[] {
    const { target, keys, descriptors } = this;
    const changed: Key[] = [];
    const now = ownKeys(target);
    let hasSameKeys = now.length === keys.length;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] ?? '';
      const current = getOwnPropertyDescriptor(target, key);
      hasSameKeys &&= current !== undefined;
      if (!isSame(current, descriptors[index]) && !this.ignored(key)) changed[changed.length] = key;
    }
    for (let index = 0; !hasSameKeys && index < now.length; index++) {
      const key = now[index] ?? '';
      if (indexIn(keys, key) < 0 && !this.ignored(key)) changed[changed.length] = key;
    }
    return changed;
  }
}

function isSame(now: PropertyDescriptor | undefined, was: PropertyDescriptor | undefined): boolean {
  if (!now || !was || now.writable !== was.writable) return false;
  return was.writable === undefined
    ? now.get === was.get && now.set === was.set
    : is(now.value, was.value);
}

function indexIn(keys: readonly Key[], key: Key): number {
  for (let index = 0; index < keys.length; index++) if (keys[index] === key) return index;
  return -1;
}
