/** Settings of Node's modules that are behind `getDefault…()` and `setDefault…()`. */
const BY_FUNCTIONS = ['ResultOrder', 'AutoSelectFamily', 'AutoSelectFamilyAttemptTimeout'];
/** Those that are behind a getter and a setter. */
const BY_ACCESSORS = ['defaultMaxListeners', 'captureRejections', 'globalAgent'];

function restorer(read: () => unknown, write: (value: unknown) => void): () => void {
  const was = read();
  return () => {
    if (read() !== was) write(was);
  };
}

/** For each setting that a built-in module keeps inside itself, a function that puts it back as it is now. */
export function settingRestorers(exports: object): (() => void)[] {
  const restorers: (() => void)[] = [];
  for (const name of BY_FUNCTIONS) {
    const [read, write] = ['get', 'set'].map(verb => Reflect.get(exports, `${verb}Default${name}`));
    if (read && write) restorers.push(restorer(read, write));
  }
  for (const name of BY_ACCESSORS) {
    const { get, set } = Reflect.getOwnPropertyDescriptor(exports, name) ?? {};
    if (get && set) restorers.push(restorer(get.bind(exports), set.bind(exports)));
  }
  return restorers;
}
