import { fileURLToPath } from 'node:url';
import { parse, readSource } from '@gunner/loader';
import { type CallSite, isRecord } from '../file/values';

function someNode(tree: unknown, holds: (node: Record<string, unknown>) => boolean): boolean {
  return (
    isRecord(tree) && (holds(tree) || Object.values(tree).some(child => someNode(child, holds)))
  );
}

/**
 * Whether the source does call the matcher that was never called. That happens in
 * `expect(a).toBe(read())` when `read` throws, and a test may catch that on purpose.
 */
export function wasInterrupted(site: CallSite, matcher: string): boolean {
  const [, place, line] = /\n\s*at (?:.*? \()?(.+):(\d+):\d+\)?$/m.exec(site.stack ?? '') ?? [];
  if (!place) return false;
  try {
    const path = place.startsWith('file:') ? fileURLToPath(place) : place;
    const source = readSource(path);
    const lineAt = (offset: unknown): number => source.slice(0, Number(offset)).split('\n').length;
    return someNode(
      parse(source, path),
      ({ type, callee, start, arguments: args }) =>
        type === 'CallExpression' &&
        Object(callee).property?.name === matcher &&
        Object(args).length > 0 &&
        lineAt(start) === Number(line),
    );
  } catch {
    // The code came from `eval`, or from a file that only a plugin can read.
    return false;
  }
}
