import { errorsText, type Failure, placeText } from './github-failure';

/** GitHub drops a step's summary that is over 1 MiB. */
export const SUMMARY_BYTES = 1_000_000;
const DETAILS_LENGTH = 4096;
/** Room for the list's tags and the closing note. */
const CLOSING_BYTES = 200;

const { byteLength } = Buffer;

/** Markdown is not read inside an HTML block, which goes on until a blank line. */
function escapeHtml(text: string): string {
  return text.replace(/[&<>\r\n]/g, sign => `&#${sign.charCodeAt(0)};`);
}

function heading(failure: Failure): string {
  const place = placeText(failure);
  return escapeHtml(failure.title) + (place && ` <code>${escapeHtml(place)}</code>`);
}

const listed = (failure: Failure): string => `<li>${heading(failure)}</li>\n`;

function detailed(failure: Failure): string {
  const text = escapeHtml(errorsText(failure.errors, DETAILS_LENGTH));
  return `<li><details><summary>${heading(failure)}</summary><pre>${text}</pre></details></li>\n`;
}

/** The step summary, within `limit` bytes. Naming every failure comes before showing any errors. */
export function summaryOf(verdict: string, failures: readonly Failure[], limit: number): string {
  const title = `\n### ${verdict}\n\n`;
  if (failures.length === 0) return title;

  let room = limit - byteLength(title) - CLOSING_BYTES;
  const items = failures.map(listed).filter(item => (room -= byteLength(item)) >= 0);
  for (const [index, failure] of failures.entries()) {
    const item = detailed(failure);
    room -= byteLength(item) - byteLength(listed(failure));
    if (room < 0) break;
    items[index] = item;
  }

  const unlisted = failures.length - items.length;
  const note =
    unlisted > 0 ? `${unlisted} more failures are named in the step's log only.\n\n` : '';
  return `${title}<ol>\n${items.join('')}</ol>\n\n${note}`;
}
