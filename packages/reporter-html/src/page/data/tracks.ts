import type { Lane, Span } from '../../model/report';
import type { Run } from './run';

/** Times are rounded, so spans that follow each other may seem to overlap by this much. */
const ROUNDING = 0.05;
/** Spans beyond this many at once share the last track. */
const MOST_TRACKS = 8;
const GROUPS = [
  ['Files', ['load', 'suite']],
  ['Tests', ['test']],
  ['Hooks', ['hook']],
] as const;

/** One line of a lane. Its spans are in the order of their start. */
export interface Track {
  readonly name: string;
  readonly spans: Span[];
}

/** The part of the run that is in view. */
export interface TimeRange {
  readonly start: number;
  readonly length: number;
}

/** What is drawn: one span, or several that are too short to tell apart. */
export interface Bar {
  readonly first: Span;
  readonly start: number;
  end: number;
  count: number;
  readonly look: Span[0] | 'failed';
}

/** Spans that run at the same time get tracks of their own. */
export function tracksOf({ spans }: Lane): Track[] {
  return GROUPS.flatMap(([name, kinds]) => {
    const tracks: (Track & { end: number })[] = [];
    for (const span of spans) {
      const [kind, , start, duration] = span;
      if (!kinds.some(wanted => wanted === kind)) continue;
      let track = tracks.find(({ end }) => end <= start + ROUNDING) ?? tracks[MOST_TRACKS - 1];
      if (!track) tracks.push((track = { name: tracks.length > 0 ? '' : name, spans: [], end: 0 }));
      track.spans.push(span);
      track.end = Math.max(track.end, start + duration);
    }
    return tracks;
  });
}

/** How long a lane spent loading or running files, counting overlaps once. */
export function busyTime({ spans }: Lane): number {
  let busy = 0;
  let reached = 0;
  for (const [, , start, duration] of spans) {
    busy += Math.max(0, start + duration - Math.max(start, reached));
    reached = Math.max(reached, start + duration);
  }
  return busy;
}

/** The bars in view. Their number is bound by the width of the screen, not by the number of tests. */
export function barsOf({ rows }: Run, { spans }: Track, range: TimeRange): Bar[] {
  const finest = range.length / 400;
  const bars: Bar[] = [];
  /** For each look of a bar, the last one that is made of short spans. */
  const gathering = new Map<string, Bar>();
  for (const span of spans) {
    const [kind, item, start, duration] = span;
    const end = start + duration;
    if (start > range.start + range.length) break;
    if (end < range.start) continue;
    const look = kind === 'test' && rows[item]?.item.status === 'fail' ? 'failed' : kind;
    const last = duration < finest ? gathering.get(look) : undefined;
    if (last && start - last.end < finest) {
      last.end = Math.max(last.end, end);
      last.count++;
    } else {
      const bar: Bar = { first: span, start, end, count: 1, look };
      bars.push(bar);
      if (duration < finest) gathering.set(look, bar);
    }
  }
  return bars;
}

/** Round times to label the axis with. */
export function ticksOf({ start, length }: TimeRange): { time: number; label: string }[] {
  const power = 10 ** Math.floor(Math.log10(length / 6));
  const step = power * ([1, 2, 5].find(factor => length / (power * factor) <= 8) ?? 10);
  const [unit, scale] = start + length >= 2000 ? ['s', 1000] : ['ms', 1];
  const ticks = [];
  for (let count = Math.ceil(start / step); count * step < start + length * 0.95; count++) {
    const time = count * step;
    ticks.push({ time, label: `${Number((time / scale).toFixed(6))} ${unit}` });
  }
  return ticks;
}
