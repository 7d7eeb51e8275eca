import type { TestInfo } from '@gunner/core';
import { escapePattern, grepPattern } from '../settings/grep';

export type NamedTest = Pick<TestInfo, 'id' | 'file' | 'path' | 'title'>;

const nameOf = ({ path, title }: NamedTest): string => [...path, title].join(' ');

/** A test as reports name it. */
export const labelOf = ({ file, path, title }: NamedTest): string =>
  [file ?? [], path, title]
    .flat()
    .join(' › ')
    .replace(/\p{Cc}/gu, ' ');

/** The plainest value for `--grep` that selects the `wanted` tests and no other of `all`, if there is one. */
export function nameFilter(
  wanted: readonly NamedTest[],
  all: readonly NamedTest[],
): string | undefined {
  const ids = new Set(wanted.map(test => test.id));
  const names = [...new Set(wanted.map(nameOf))];
  const patterns = names.map(name => escapePattern(name).replace(/\p{Cc}/gu, '[^]'));
  const isExact = (text: string): boolean => {
    const pattern = grepPattern(text);
    return all.every(
      test => (pattern.test(nameOf(test)) || pattern.test(test.title)) === ids.has(test.id),
    );
  };
  return [
    ...(names.length === 1 ? names : []),
    patterns.join('|'),
    patterns.map(pattern => `^${pattern}$`).join('|'),
  ].find(text => text !== '' && !/\p{Cc}/u.test(text) && isExact(text));
}

/** The arguments for a name filter. A value that looks like a flag must be joined to its own. */
export const grepArguments = (text: string): string[] =>
  text.startsWith('-') ? [`--grep=${text}`] : ['-t', text];
