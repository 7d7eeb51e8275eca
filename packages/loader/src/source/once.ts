/** Makes a function that calls `make` the first time only. */
export function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

const STORE = Symbol.for(`gunner.loader ${__dirname}`);

/** Gives one value to both bundles of this package, the small one and the one that it loads on demand. */
export function oncePerProcess<Value>(name: string, make: () => Value): Value {
  if (!(STORE in process)) Object.defineProperty(process, STORE, { value: new Map() });
  const store: Map<string, Value> = Reflect.get(process, STORE);
  const value = store.get(name) ?? make();
  store.set(name, value);
  return value;
}
