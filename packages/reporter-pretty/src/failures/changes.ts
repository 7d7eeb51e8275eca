/** The search for the shortest diff takes time with the square of this. */
const MOST_EDITS = 500;

/** Lines that both values have, and then those that each has in its own way. */
export interface Change {
  shared: readonly string[];
  expected: readonly string[];
  actual: readonly string[];
}

export interface Changes {
  /** The last one has shared lines only. */
  readonly list: readonly Change[];
  /** False when the lines between the first and the last difference were not matched up. */
  readonly exact: boolean;
}

function matchUp(expected: string[], actual: string[]): Change[] | undefined {
  if (expected.length + actual.length <= 2) return [{ shared: [], expected, actual }];
  try {
    // The package's main entry loads every kind of diff, at several times the cost.
    const {
      diffArrays,
    }: typeof import('diff/lib/diff/array.js') = require('diff/lib/diff/array.js');
    const parts = diffArrays(expected, actual, { maxEditLength: MOST_EDITS });
    if (!parts) return undefined;
    let change: Change = { shared: [], expected: [], actual: [] };
    const list = [change];
    for (const { value, added, removed } of parts) {
      if (removed) change.expected = [...change.expected, ...value];
      else if (added) change.actual = [...change.actual, ...value];
      else list.push((change = { shared: value, expected: [], actual: [] }));
    }
    return list;
  } catch {
    // It needs the file system and Date, which a test may have left stubbed.
    return undefined;
  }
}

export function findChanges(expected: string[], actual: string[]): Changes {
  const shortest = Math.min(expected.length, actual.length);
  let start = 0;
  while (start < shortest && expected[start] === actual[start]) start++;
  let end = 0;
  while (start + end < shortest && expected.at(-1 - end) === actual.at(-1 - end)) end++;

  const middle = {
    shared: [],
    expected: expected.slice(start, expected.length - end),
    actual: actual.slice(start, actual.length - end),
  };
  const isOneSided = middle.expected.length === 0 || middle.actual.length === 0;
  const matched = isOneSided ? [middle] : matchUp(middle.expected, middle.actual);
  const [first = middle, ...later] = matched ?? [];
  const list = [
    { ...first, shared: expected.slice(0, start) },
    ...later,
    { shared: expected.slice(expected.length - end), expected: [], actual: [] },
  ];
  return { list, exact: matched !== undefined };
}
