import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { findMatches, visibleRows } from '../data/filter';
import { linkTo, type Navigate, type Route } from '../data/route';
import { failuresIn, type Row, type Run } from '../data/run';
import { figure } from '../data/wording';
import { Icon } from '../parts/icons';
import { Empty } from '../parts/lists';
import { ItemView } from './item';
import { Tree } from './tree';
import { totalsOf } from './verdict';

/** A run with more tests than this starts with its passing files closed. */
const FEW_TESTS = 200;

interface Props {
  readonly run: Run;
  readonly route: Route;
  readonly navigate: Navigate;
}

function Filters({ run, route, navigate }: Props) {
  const choices = [
    { status: '', name: 'All', count: run.results.length } as const,
    ...totalsOf(run),
  ];
  return (
    <div class="filters">
      <label class="search-box">
        <Icon name="search" />
        <input
          id="search"
          type="search"
          aria-label="Search tests"
          placeholder="Search titles, files and errors"
          value={route.search}
          onInput={event => navigate({ ...route, search: event.currentTarget.value })}
        />
      </label>
      <div class="chips">
        {choices.map(({ status, name, count }) => (
          <button
            type="button"
            key={status}
            aria-pressed={route.status === status}
            onClick={() => navigate({ ...route, status })}
          >
            {status && <Icon name={status} />}
            {name} <span class="time">{figure(count)}</span>
          </button>
        ))}
      </div>
      {run.tags.length > 0 && (
        <select
          aria-label="Tag"
          value={route.tag}
          onChange={event => navigate({ ...route, tag: event.currentTarget.value })}
        >
          <option value="">All tags</option>
          {run.tags.map(tag => (
            <option key={tag} value={tag}>
              {tag}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}

export function Tests({ run, route, navigate }: Props) {
  const { search, status, tag, test } = route;
  const filter = linkTo({ search, status, tag });
  const matches = useMemo(() => findMatches(run, { search, status, tag }), [run, filter]);
  const selected = useMemo(() => run.rows.find(({ item }) => item.key === test), [run, test]);

  // What the reader has opened or closed. A new filter starts afresh.
  const toggled = useMemo(() => new Map<Row, boolean>(), [matches]);
  const [toggles, setToggles] = useState(0);
  useMemo(() => {
    for (let outer = selected?.parent; outer; outer = outer.parent) toggled.set(outer, true);
  }, [selected, toggled]);
  const startsOpen =
    Boolean(search || status || tag) || run.results.length <= FEW_TESTS || run.files.length === 1;
  const isOpen = (row: Row): boolean =>
    toggled.get(row) ?? (startsOpen || row.depth > 0 || failuresIn(row.inside) > 0);
  const rows = useMemo(() => visibleRows(run, matches, isOpen), [matches, selected, toggles]);
  const toggle = (row: Row): void => {
    toggled.set(row, !isOpen(row));
    setToggles(toggles + 1);
  };

  // On a narrow screen the page of a test takes the tree's place, and the focus must go along.
  const pane = useRef<HTMLElement>(null);
  useEffect(() => {
    if (selected && !document.querySelector('.tree')?.checkVisibility()) pane.current?.focus();
  }, [selected]);

  return (
    <div class={selected ? 'tests has-selection' : 'tests'}>
      <h1 class="unseen">Tests</h1>
      <Filters run={run} route={route} navigate={navigate} />
      <div class="card browser">
        <p class="caption" role="status">
          {`Showing ${figure(matches.count)} of ${figure(run.results.length)}`}
        </p>
        {rows.length === 0 ? (
          <Empty>No test matches.</Empty>
        ) : (
          <Tree
            key={filter}
            rows={rows}
            selected={selected}
            isOpen={isOpen}
            toggle={toggle}
            linkOf={({ item }) => linkTo({ ...route, test: item.key })}
          />
        )}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it. */}
      <section key={test} ref={pane} class="card pane" aria-label="Selected test" tabIndex={0}>
        <a class="back-link" href={filter}>
          <Icon name="back" /> All tests
        </a>
        {selected ? (
          <ItemView run={run} row={selected} />
        ) : (
          <Empty>
            {test ? 'The linked test is not in this report.' : 'Choose a test to see its details.'}
            <br />
            <kbd>/</kbd> searches, the arrow keys move through the tree, and <kbd>Enter</kbd> opens.
          </Empty>
        )}
      </section>
    </div>
  );
}
