import type { Position } from '@gunner/loader';
import { stripSnapshotIndentation } from '@vitest/snapshot';
import { escapeLoneSurrogates, toStored, withLineEndsOf } from '../print/text';
import { callAt, type MethodCall, methodCallsIn, offsetOf, type Span } from './find-call';

/** A new text for the inline snapshot of one call. */
export interface InlineUpdate {
  readonly place: Position;
  /** The matcher's name. Undefined for a user's own matcher. */
  readonly method: string | undefined;
  /** Which argument the snapshot is. By default the last, or one more if there is none yet. */
  readonly argument: number | undefined;
  /** The snapshot that the running code had, without its indentation. */
  readonly previous: string | undefined;
  readonly text: string;
}

interface Edit extends Span {
  readonly code: string;
}

function templateFor(text: string, source: string, call: MethodCall): string {
  const escaped = escapeLoneSurrogates(text.replace(/[`\\]|\$\{/g, '\\$&'));
  if (!text.includes('\n')) return `\`${escaped}\``;
  const lineStart = source.lastIndexOf('\n', call.nameStart) + 1;
  const indent = /^[ \t]*/.exec(source.slice(lineStart, call.nameStart))?.[0] ?? '';
  const inner = indent + (indent.includes('\t') ? '\t' : '  ');
  const lines = escaped.split('\n').map(line => line && inner + line);
  return withLineEndsOf(source, `\`\n${lines.join('\n')}\n${indent}\``);
}

function editFor(source: string, calls: readonly MethodCall[], update: InlineUpdate): Edit {
  const { place, previous, text } = update;
  const refusal = (why: string): Error =>
    new Error(`The inline snapshot at ${place.file}:${place.line} was not written: ${why}`);
  const changed = 'the file has changed since it was loaded. Run the tests again.';

  const call = callAt(calls, offsetOf(source, place), update.method);
  if (!call) {
    throw refusal(`no call of the matcher is there. Call it as a method, or else ${changed}`);
  }
  const code = templateFor(text, source, call);
  const index = update.argument ?? call.args.length - (previous === undefined ? 0 : 1);
  const target = call.args[index];
  if (!target) {
    if (previous !== undefined) throw refusal(changed);
    const last = call.args.at(-1);
    const at = last?.end ?? call.end - 1;
    return { start: at, end: at, code: last ? `, ${code}` : code };
  }
  if (target.text === undefined && !target.isUndefined) {
    throw refusal('its argument is not a plain string. Write the text in the call itself.');
  }
  const present = target.text && stripSnapshotIndentation(target.text);
  // Another test file that shares this code may have written the same text already.
  if (present !== previous && present !== toStored(text)) throw refusal(changed);
  return { ...target, code };
}

/** The source with its inline snapshots replaced. Nothing else in it changes. */
export function rewriteSource(file: string, text: string, updates: InlineUpdate[]): string {
  const mark = text.startsWith('\uFEFF') ? '\uFEFF' : '';
  const source = text.slice(mark.length);
  const calls = methodCallsIn(source, file);
  const edits = updates.map(update => editFor(source, calls, update));
  const lastFirst = edits.sort((a, b) => b.start - a.start);
  const rewritten = lastFirst.reduce(
    (result, { start, end, code }) => result.slice(0, start) + code + result.slice(end),
    source,
  );
  return mark + rewritten;
}
