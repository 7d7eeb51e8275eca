import type { Profiler } from 'node:inspector';
import { basename } from 'node:path';
import type { SourceMap } from '@gunner/loader';
import { eachMapping, TraceMap } from '@jridgewell/trace-mapping';

function lineStarts(text: string): number[] {
  const ends = text.matchAll(/\r\n|[\n\r\u2028\u2029]/g);
  return [0, ...Array.from(ends, end => end.index + end[0].length)];
}

/** How often each character of a script ran. V8 gives outer ranges before those inside them. */
export function countsOfScript(
  { functions }: Profiler.ScriptCoverage,
  length: number,
): Float64Array {
  const counts = new Float64Array(length);
  for (const { ranges } of functions)
    for (const { startOffset, endOffset, count } of ranges)
      counts.fill(count, startOffset, endOffset);
  return counts;
}

/**
 * Carries the counts of compiled code over to its source: each mapped place gets its count.
 * Statements and branches are later found in the source alone, so whatever the compiler added cannot
 * show up as one.
 */
export function countsOfSource(
  counts: Float64Array,
  compiled: { readonly code: string; readonly map: SourceMap },
  { file, source }: { readonly file: string; readonly source: string },
): Float64Array {
  const [codeLines, sourceLines] = [lineStarts(compiled.code), lineStarts(source)];
  const { names, sources, mappings } = compiled.map;
  const map = new TraceMap({ version: 3, names: [...names], sources: [...sources], mappings });
  const mapped = new Float64Array(source.length).fill(-1);

  eachMapping(map, mapping => {
    if (mapping.originalLine === null) return;
    if (sources.length > 1 && basename(mapping.source ?? '') !== basename(file)) return;
    const from = (codeLines[mapping.generatedLine - 1] ?? 0) + mapping.generatedColumn;
    const to = (sourceLines[mapping.originalLine - 1] ?? 0) + mapping.originalColumn;
    mapped[to] = Math.max(mapped[to] ?? 0, counts[from] ?? 0);
  });
  // What is not mapped leads up to the next place, as a dropped brace or type does. But the inside
  // of an empty block goes with its brace.
  for (let offset = mapped.length - 1, count = counts[0] ?? 0; offset >= 0; offset--) {
    const brace = source[offset - 1] === '{' ? (mapped[offset - 1] ?? -1) : -1;
    if (mapped[offset] === -1) mapped[offset] = brace === -1 ? count : brace;
    else count = mapped[offset] ?? 0;
  }
  return mapped;
}
