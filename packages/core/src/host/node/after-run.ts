/** Where the all-in-one's code cache leaves what it has to do once a run has had the process. */
const KEY = Symbol.for('gunner.afterRun');

/** Keeps `fn` for `callAfterRun`, in whichever copy of core. Unlike an exit listener, nobody sees it. */
export function afterRun(fn: () => void): void {
  const value = [...(Reflect.get(process, KEY) ?? []), fn];
  Object.defineProperty(process, KEY, { value, configurable: true });
}

export function callAfterRun(): void {
  const due: (() => void)[] = Reflect.get(process, KEY) ?? [];
  Reflect.deleteProperty(process, KEY);
  for (const fn of due) fn();
}
