/**
 * Of `items`, with all of which `fails` holds, a part with which it still does, and from which no one
 * item can be left out. Their order is kept. Each item that is needed takes about log2(n) trials.
 */
export async function fewest<Item>(
  items: readonly Item[],
  fails: (part: readonly Item[]) => Promise<boolean>,
): Promise<readonly Item[]> {
  let needed: readonly Item[] = [];
  let candidates = items;
  while (candidates.length > 0 && !(await fails(needed))) {
    // The shortest start of the candidates that still fails ends in one that is needed.
    let [passing, failing] = [0, candidates.length];
    while (failing - passing > 1) {
      const middle = (passing + failing) >> 1;
      if (await fails([...candidates.slice(0, middle), ...needed])) failing = middle;
      else passing = middle;
    }
    needed = [...candidates.slice(passing, failing), ...needed];
    candidates = candidates.slice(0, passing);
  }
  // Where one item undoes what another did, an item may have been needed only at the time.
  for (const item of needed.length > 1 ? needed : []) {
    const without = needed.filter(other => other !== item);
    if (await fails(without)) needed = without;
  }
  return needed;
}
