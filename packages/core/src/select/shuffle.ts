/** Shuffles in place. `key` is mixed in, so a suite's order does not depend on what ran before. */
export function shuffle<T>(items: T[], seed: number, key: string): T[] {
  let state = seed >>> 0;
  const next = (): number => {
    state = (state + 0x9e3779b9) >>> 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (bits ^ (bits >>> 16)) >>> 0;
  };
  for (let index = 0; index < key.length; index++) state = next() ^ key.charCodeAt(index);

  const ranked = items.map(item => ({ item, rank: next() })).sort((a, b) => a.rank - b.rank);
  for (const [index, { item }] of ranked.entries()) items[index] = item;
  return items;
}
