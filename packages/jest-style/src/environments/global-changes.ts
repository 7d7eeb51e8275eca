/** Changes to the global object that can all be undone. */
export class GlobalChanges {
  readonly #before = new Map<PropertyKey, PropertyDescriptor | undefined>();

  define(key: PropertyKey, descriptor: PropertyDescriptor): void {
    this.remove(key);
    Object.defineProperty(globalThis, key, { ...descriptor, configurable: true });
  }

  set(key: PropertyKey, value: unknown, enumerable = false): void {
    this.define(key, { value, writable: true, enumerable });
  }

  remove(key: PropertyKey): void {
    if (!this.#before.has(key)) {
      this.#before.set(key, Object.getOwnPropertyDescriptor(globalThis, key));
    }
    Reflect.deleteProperty(globalThis, key);
  }

  undo(): void {
    for (const [key, descriptor] of this.#before) {
      Reflect.deleteProperty(globalThis, key);
      if (descriptor) Reflect.defineProperty(globalThis, key, descriptor);
    }
  }
}
