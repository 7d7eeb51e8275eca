/**
 * How often each character of each source file ran, by the file's absolute path. A file's list holds
 * pairs of an offset and the count from there on, and ends with its length. It survives JSON.
 */
export type Counts = Readonly<Record<string, readonly number[]>>;

/** One count for each character. */
export function expand(list: readonly number[]): Float64Array {
  const counts = new Float64Array(list.at(-1) ?? 0);
  for (let index = 0; index + 2 < list.length; index += 2)
    counts.fill(list[index + 1] ?? 0, list[index], list[index + 2]);
  return counts;
}

export function compact(counts: Float64Array): number[] {
  const list: number[] = [];
  for (let offset = 0; offset < counts.length; offset++) {
    const count = counts[offset] ?? 0;
    if (offset === 0 || count !== counts[offset - 1]) list.push(offset, count);
  }
  list.push(counts.length);
  return list;
}

export function addTo(sum: Float64Array, more: Float64Array): void {
  for (let offset = 0; offset < sum.length; offset++)
    sum[offset] = (sum[offset] ?? 0) + (more[offset] ?? 0);
}

/** Adds up the counts of several processes or shards. Throws if they saw different versions of a file. */
export function addCounts(parts: readonly Counts[]): Counts {
  const sums = new Map<string, Float64Array>();
  for (const [file, list] of parts.flatMap(part => Object.entries(part))) {
    const counts = expand(list);
    const sum = sums.get(file);
    if (!sum) sums.set(file, counts);
    else if (sum.length === counts.length) addTo(sum, counts);
    else throw changedError(file);
  }
  return Object.fromEntries([...sums].map(([file, sum]) => [file, compact(sum)]));
}

export function changedError(file: string): Error {
  return new Error(
    `${file} has changed since it ran, so its coverage is not known. Run the tests again.`,
  );
}
