import type { Route } from './route';
import type { Row, Run } from './run';

export type Filter = Pick<Route, 'search' | 'status' | 'tag'>;

export interface Matches {
  /** By index: 1 for a row that matches or holds one that does. */
  readonly kept: Uint8Array;
  readonly count: number;
}

function searchTextOf(row: Row): string {
  const { title, headline = '', tags = [] } = row.item;
  row.searchText ??= `${row.parent ? searchTextOf(row.parent) : ''} ${[title, headline, ...tags].join(' ').toLowerCase()}`;
  return row.searchText;
}

function hasStatus({ item }: Row, status: string): boolean {
  return item.status === status || (status === 'pass' && item.status === 'flaky');
}

/** Every word of the search must be in the file, a title, a tag or the first line of the error. */
export function findMatches({ rows, results }: Run, { search, status, tag }: Filter): Matches {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const kept = new Uint8Array(rows.length);
  if (words.length === 0 && !status && !tag) return { kept: kept.fill(1), count: results.length };
  let count = 0;
  for (const row of results) {
    if (status && !hasStatus(row, status)) continue;
    if (tag && !row.item.tags?.includes(tag)) continue;
    if (!words.every(word => searchTextOf(row).includes(word))) continue;
    count++;
    for (let at: Row | undefined = row; at && !kept[at.index]; at = at.parent) kept[at.index] = 1;
  }
  return { kept, count };
}

/** The kept rows that no closed row hides. */
export function visibleRows(
  { rows }: Run,
  { kept }: Matches,
  isOpen: (row: Row) => boolean,
): Row[] {
  const visible: Row[] = [];
  for (let row = rows[0]; row; ) {
    if (kept[row.index]) visible.push(row);
    row = rows[kept[row.index] && row.inside && isOpen(row) ? row.index + 1 : row.end];
  }
  return visible;
}
