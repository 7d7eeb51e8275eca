import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Row, statusOf } from '../data/run';
import { timeText } from '../data/wording';
import { Badges, Counts } from '../parts/figures';
import { Icon, StatusIcon } from '../parts/icons';
import { Title } from '../parts/lists';

/** Pixels. Rows are all of one height, so that only those in view need to exist. */
const ROW_HEIGHT = 32;
const SPARE_ROWS = 10;

interface Props {
  readonly rows: readonly Row[];
  readonly selected: Row | undefined;
  isOpen(row: Row): boolean;
  toggle(row: Row): void;
  linkOf(row: Row): string;
}

/** A file or suite has a page of its own only if it printed something. */
const hasPage = ({ item }: Row): boolean => item.status !== undefined || item.details !== undefined;

export function Tree({ rows, selected, isOpen, toggle, linkOf }: Props) {
  const element = useRef<HTMLDivElement>(null);
  const [scrollTop, setScrollTop] = useState(0);
  const [cursor, setCursor] = useState(selected);
  const position = Math.max(0, cursor ? rows.indexOf(cursor) : 0);
  const active = rows[position];

  const moveTo = (row: Row | undefined): void => {
    const tree = element.current;
    const top = row ? rows.indexOf(row) * ROW_HEIGHT : -1;
    if (!tree || top < 0) return;
    setCursor(row);
    if (top < tree.scrollTop) tree.scrollTop = top;
    else tree.scrollTop = Math.max(tree.scrollTop, top + ROW_HEIGHT - tree.clientHeight);
  };
  useLayoutEffect(() => moveTo(selected), [selected]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (!active || event.altKey || event.ctrlKey || event.metaKey) return;
    const step = (by: number): void =>
      moveTo(rows[Math.max(0, Math.min(rows.length - 1, position + by))]);
    const isExpanded = active.inside && isOpen(active);
    const actions: Record<string, () => void> = {
      ArrowDown: () => step(1),
      ArrowUp: () => step(-1),
      PageDown: () => step(15),
      PageUp: () => step(-15),
      Home: () => step(-rows.length),
      End: () => step(rows.length),
      ArrowRight: () => (isExpanded ? step(1) : active.inside && toggle(active)),
      ArrowLeft: () => (isExpanded ? toggle(active) : moveTo(active.parent)),
      Enter: () => (hasPage(active) ? location.assign(linkOf(active)) : toggle(active)),
    };
    const action = actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  };

  const onClick = (event: MouseEvent, row: Row): void => {
    const isOnChevron = event.target instanceof Element && event.target.closest('.twist') !== null;
    setCursor(row);
    element.current?.focus();
    if (!row.inside || (hasPage(row) && !isOnChevron && isOpen(row))) return;
    if (isOnChevron || !hasPage(row)) event.preventDefault();
    toggle(row);
  };

  const inView = Math.ceil(Math.max(screen.height, innerHeight) / ROW_HEIGHT) + 2 * SPARE_ROWS;
  const first = Math.max(
    0,
    Math.min(rows.length - inView, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS),
  );
  const drawn = rows.slice(first, first + inView);
  return (
    <div
      ref={element}
      class="tree"
      role="tree"
      aria-label="Files, suites and tests"
      aria-activedescendant={active && drawn.includes(active) ? `row-${active.index}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onScroll={event => setScrollTop(event.currentTarget.scrollTop)}
    >
      <div
        style={{ height: `${rows.length * ROW_HEIGHT}px`, paddingTop: `${first * ROW_HEIGHT}px` }}
      >
        {drawn.map(row => (
          <a
            key={row.index}
            id={`row-${row.index}`}
            class={`row ${row.item.kind}-row${row === active ? ' active' : ''}`}
            style={{
              height: `${ROW_HEIGHT}px`,
              paddingLeft: `${6 + Math.min(row.depth, 10) * 16}px`,
            }}
            href={linkOf(row)}
            role="treeitem"
            tabIndex={-1}
            aria-level={row.depth + 1}
            aria-expanded={row.inside && isOpen(row)}
            aria-selected={row === selected}
            onClick={event => onClick(event, row)}
          >
            <span class="twist">{row.inside && <Icon name="chevron" />}</span>
            <StatusIcon status={statusOf(row)} />
            <Title row={row} />
            <span class="badges">
              <Badges item={row.item} />
            </span>
            <Counts tally={row.inside} />
            <span class="time">{row.item.duration > 0 && timeText(row.item.duration)}</span>
          </a>
        ))}
      </div>
    </div>
  );
}
