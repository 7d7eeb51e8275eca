/** Mocha never counts these, nor names that start with a digit. */
const ALWAYS_ALLOWED = /^(?:\d|mocha-)/;

/** Gives a check that throws if there are global variables that were not there at its last call. */
export function watchGlobals(allowed: readonly string[]): () => void {
  const known = new Set(Object.keys(globalThis));
  const isAllowed = (name: string): boolean =>
    ALWAYS_ALLOWED.test(name) ||
    allowed.some(pattern => {
      const star = pattern.indexOf('*');
      return star < 0 ? name === pattern : name.startsWith(pattern.slice(0, star));
    });

  return () => {
    const leaked = Object.keys(globalThis).filter(name => !known.has(name) && !isAllowed(name));
    if (leaked.length === 0) return;
    for (const name of leaked) known.add(name);
    throw new Error(
      `global leak(s) detected: ${leaked.map(name => `'${name}'`).join(', ')}. Declare them, or list them under "global" in Mocha's configuration.`,
    );
  };
}
