/** What stands between the file, the suites and the title where a report prints a test's name. */
const SEPARATOR = / [›>] /;
const SCRIPT = /\.[cm]?[jt]sx?$/;

export const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** A pattern for a name as it was copied from a test file or a report. */
function pastedName(text: string): string {
  const parts = text.split(SEPARATOR);
  if (parts.length > 1 && SCRIPT.test(parts[0] ?? '')) parts.shift();
  return parts.map(escapePattern).join(' (?:[›>] )?');
}

/** The value of `--grep` matches as a regular expression, and as the very text that it is. */
export function grepPattern(text: string): RegExp {
  const pasted = pastedName(text);
  if (pasted === text) return new RegExp(text);
  try {
    return new RegExp(`${new RegExp(text).source}|${pasted}`);
  } catch {
    return new RegExp(pasted);
  }
}
