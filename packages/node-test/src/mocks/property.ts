/** One read or write of a mocked property. */
export interface Access {
  readonly type: 'get' | 'set';
  readonly value: unknown;
  readonly stack: Error;
}

/** What `mock.property()` gives under `mock`. */
export class PropertyMock {
  readonly restore: () => void;
  #accesses: Access[] = [];
  readonly #once = new Map<number, unknown>();
  #value: unknown;

  constructor(object: object, name: PropertyKey, given: readonly unknown[]) {
    const original = Object.getOwnPropertyDescriptor(object, name);
    if (!original)
      throw new TypeError(`mock.property(): the object has no property ${String(name)}.`);
    this.#value = given.length > 0 ? given[0] : Reflect.get(object, name);
    this.restore = () => void Object.defineProperty(object, name, original);
    Object.defineProperty(object, name, {
      configurable: original.configurable,
      enumerable: original.enumerable,
      get: () => this.#record('get', this.#value),
      set: value => {
        if (original.writable === false)
          throw new TypeError(`The property ${String(name)} cannot be set.`);
        this.mockImplementation(value);
      },
    });
  }

  get accesses(): Access[] {
    return [...this.#accesses];
  }

  accessCount(): number {
    return this.#accesses.length;
  }

  mockImplementation(value: unknown): void {
    this.#value = this.#record('set', value);
  }

  mockImplementationOnce(value: unknown, onAccess: number = this.#accesses.length): void {
    if (onAccess < this.#accesses.length)
      throw new RangeError(`Access ${onAccess} is already over.`);
    this.#once.set(onAccess, value);
  }

  resetAccesses(): void {
    this.#accesses = [];
  }

  #record(type: Access['type'], usual: unknown): unknown {
    const index = this.#accesses.length;
    const value = this.#once.has(index) ? this.#once.get(index) : usual;
    this.#once.delete(index);
    this.#accesses.push({ type, value, stack: new Error() });
    return value;
  }
}
