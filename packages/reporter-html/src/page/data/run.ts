import type { Item, Report, Status } from '../../model/report';

export type Tally = Record<Status, number>;

/** An item, linked to those around it. */
export interface Row {
  readonly item: Item;
  readonly index: number;
  readonly parent: Row | undefined;
  readonly depth: number;
  /** The index after its last descendant. */
  end: number;
  /** The outcomes inside it. Absent when nothing is. */
  inside: Tally | undefined;
  /** What a search looks through, in lower case. */
  searchText: string | undefined;
}

export interface Run {
  readonly report: Report;
  readonly rows: readonly Row[];
  readonly files: readonly Row[];
  /** Tests, and errors outside tests. */
  readonly results: readonly Row[];
  readonly tally: Tally;
  readonly tags: readonly string[];
}

const noOutcomes = (): Tally => ({ pass: 0, flaky: 0, fail: 0, error: 0, skip: 0, todo: 0 });

export function indexRun(report: Report): Run {
  const rows: Row[] = [];
  const tally = noOutcomes();
  const tags = new Set<string>();
  for (const [index, item] of report.items.entries()) {
    const parent = rows[item.parent];
    const depth = parent ? parent.depth + 1 : 0;
    rows.push({
      item,
      index,
      parent,
      depth,
      end: index + 1,
      inside: undefined,
      searchText: undefined,
    });
    for (const tag of item.tags ?? []) tags.add(tag);
    if (item.status) tally[item.status]++;
    for (let outer: Row | undefined = parent; outer; outer = outer.parent) {
      outer.end = index + 1;
      outer.inside ??= noOutcomes();
      if (item.status) outer.inside[item.status]++;
    }
  }
  const files = rows.filter(({ parent }) => !parent);
  const results = rows.filter(({ item }) => item.status);
  return { report, rows, files, results, tally, tags: [...tags].sort() };
}

export const failuresIn = (tally: Tally | undefined): number =>
  tally ? tally.fail + tally.error : 0;

/** A test's own status, or the gravest inside a file or suite. */
export function statusOf({ item, inside }: Row): Status {
  if (item.status) return item.status;
  if (failuresIn(inside) > 0) return 'fail';
  return (['flaky', 'pass', 'todo'] as const).find(status => inside?.[status]) ?? 'skip';
}

/** The rows around one, from its file inwards. */
export const ancestorsOf = ({ parent }: Row): Row[] =>
  parent ? [...ancestorsOf(parent), parent] : [];

export const titleOf = ({ item }: Row): string => item.title || '(no title)';

/** A row's title without the folders of a file. */
export const shortTitleOf = (row: Row): string =>
  row.item.kind === 'file' ? titleOf(row).replace(/.*\//s, '') : titleOf(row);

/** Where a row is: its file, and the suites and tests around it. */
export const pathOf = (row: Row): string =>
  ancestorsOf(row)
    .map(
      (outer, depth) => titleOf(outer) + (depth === 0 && row.item.line ? `:${row.item.line}` : ''),
    )
    .join(' › ');

export function slowest(rows: readonly Row[], count: number): Row[] {
  return rows
    .filter(({ item }) => item.duration > 0)
    .sort((a, b) => b.item.duration - a.item.duration)
    .slice(0, count);
}
