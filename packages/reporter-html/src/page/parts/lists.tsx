import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import type { Status } from '../../model/report';
import { linkTo } from '../data/route';
import { pathOf, type Row, shortTitleOf, statusOf, titleOf } from '../data/run';
import { figure } from '../data/wording';
import { StatusIcon } from './icons';

export function Section(props: {
  title: string;
  count?: number;
  hint?: string;
  children: ComponentChildren;
}) {
  return (
    <section class="section">
      <h2>
        {props.title}{' '}
        {props.count !== undefined && <span class="count">{figure(props.count)}</span>}
      </h2>
      {props.hint && <p class="hint">{props.hint}</p>}
      {props.children}
    </section>
  );
}

/** The first `step` of a long list, and a button for more. */
export function Paged<T>(props: {
  all: readonly T[];
  step: number;
  children: (one: T, index: number) => ComponentChildren;
}) {
  const { all, step, children } = props;
  const [shown, setShown] = useState(step);
  return (
    <>
      {all.slice(0, shown).map(children)}
      {all.length > shown && (
        <button type="button" class="more" onClick={() => setShown(Math.max(shown * 2, 25))}>
          Show more ({figure(all.length - shown)} left)
        </button>
      )}
    </>
  );
}

/** A row's title on one line. Where a file's path does not fit, its folders are cut and not its name. */
export function Title({ row }: { row: Row }) {
  const [whole, short] = [titleOf(row), shortTitleOf(row)];
  return (
    <span class="name" title={whole}>
      <span class="folders">{whole.slice(0, whole.length - short.length)}</span>
      <span>{short}</span>
    </span>
  );
}

/** A line of a list, which leads to its row in the tree. */
export function RowLink(props: {
  row: Row;
  title?: string;
  path?: string;
  status?: Status;
  children?: ComponentChildren;
}) {
  const { row, title, path = pathOf(row), status = statusOf(row), children } = props;
  return (
    <a class="line" href={linkTo({ test: row.item.key })}>
      <StatusIcon status={status} />
      <span class="names">
        {title ? (
          <span class="name">
            <span>{title}</span>
          </span>
        ) : (
          <Title row={row} />
        )}
        {path && <span class="path">{path}</span>}
      </span>
      {children}
    </a>
  );
}

export function Empty({ children }: { children: ComponentChildren }) {
  return <p class="empty">{children}</p>;
}
