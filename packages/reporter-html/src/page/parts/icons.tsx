import type { Status } from '../../model/report';
import { STATUS_NAMES } from '../data/wording';

const CIRCLE = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5z';

/** Each status has a shape of its own, so that none is told by colour alone. */
const PATHS = {
  pass: 'M3 8.5l3.25 3.25L13 4.5',
  fail: 'M4 4l8 8M12 4l-8 8',
  flaky: 'M13.25 8A5.25 5.25 0 1 1 11.5 4.1M12.25 1.5v3.25H9',
  error: 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v.1',
  skip: `${CIRCLE}M5.5 8h5`,
  todo: `${CIRCLE}M8 5v3l2 1.5`,
  chevron: 'M6 4l4 4-4 4',
  back: 'M10 4L6 8l4 4',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.5 10.5l3 3',
  theme: 'M13.5 9.5A5.75 5.75 0 0 1 6.5 2.5a5.75 5.75 0 1 0 7 7z',
  plus: 'M8 3.5v9M3.5 8h9',
  minus: 'M3.5 8h9',
  mark: `${CIRCLE}M8 6.25a1.75 1.75 0 1 0 0 3.5 1.75 1.75 0 0 0 0-3.5z`,
};

/** Decoration, beside text that says the same. */
export function Icon({ name }: { name: keyof typeof PATHS }) {
  return (
    <svg class={`icon ${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

export function StatusIcon({ status }: { status: Status }) {
  return (
    <span class="status" role="img" aria-label={STATUS_NAMES[status]}>
      <Icon name={status} />
    </span>
  );
}
