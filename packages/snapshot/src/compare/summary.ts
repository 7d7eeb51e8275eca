import type { Saved } from './snapshot-store';

const LISTED_KEYS = 10;

const counted = ({ length }: { length: number }, kind = ''): string =>
  `${length} ${kind}snapshot${length === 1 ? '' : 's'}`;

/** Tells the user what saving did for the test file `name`. Undefined if there is nothing to tell. */
export function describeSaved(name: string, saved: Saved): string | undefined {
  const { written, removed, obsolete } = saved;
  const lines: string[] = [];
  if (written > 0) lines.push(`${name}: wrote ${counted({ length: written })}.`);
  if (removed.length > 0) lines.push(`${name}: removed ${counted(removed, 'obsolete ')}.`);
  if (obsolete.length > 0) {
    lines.push(
      `${name} has ${counted(obsolete, 'obsolete ')}, which \`gunner --update\` removes:`,
      ...obsolete.slice(0, LISTED_KEYS).map(key => `  ${JSON.stringify(key)}`),
    );
    if (obsolete.length > LISTED_KEYS) lines.push(`  and ${obsolete.length - LISTED_KEYS} more`);
  }
  return lines.join('\n') || undefined;
}
