import type { EventMap } from '@gunner/core';
import type { HookTotal, Lane, Span } from '../model/report';
import type { TreeNode } from './tree';

/** Hooks around each of many tests would outweigh all else in the report. */
const MOST_HOOK_CALLS = 50_000;
const SLOWEST_HOOKS = 10;
const HOOK_NAMES = { start: 'Start', before: 'Before', after: 'After', end: 'End' };

interface TimedWork {
  readonly kind: Span[0];
  readonly node: TreeNode;
  readonly at: number;
  readonly duration: number;
  readonly hook: string | undefined;
}

interface OpenLane {
  readonly shard: number;
  readonly worker: number;
  readonly work: TimedWork[];
}

interface OpenHook {
  readonly name: string;
  readonly node: TreeNode;
  calls: number;
  failed: boolean;
  duration: number;
}

const hundredths = (milliseconds: number): number => Math.round(milliseconds * 100) / 100;

function nameOf({ shard, worker }: OpenLane): string {
  if (shard) return worker ? `Shard ${shard}, worker ${worker}` : `Shard ${shard}`;
  return worker ? `Worker ${worker}` : 'Main process';
}

/** Gathers when each thing ran, and in which process. */
export class Timeline {
  private readonly lanes = new Map<string, OpenLane>();
  private lane: OpenLane | undefined;
  private readonly hooks = new Map<string, OpenHook>();

  /** What follows is in this suite's lane, since a top-level suite's events come in one piece. */
  enter({ shard = 0, worker = 0 }: EventMap['suite:start']): void {
    const key = `${shard} ${worker}`;
    this.lane = this.lanes.get(key) ?? { shard, worker, work: [] };
    this.lanes.set(key, this.lane);
  }

  /** `at` is absent in logs from versions that did not record it. */
  add(
    kind: Span[0],
    node: TreeNode,
    at: number | undefined,
    duration: number,
    hook?: string,
  ): void {
    if (at !== undefined) this.lane?.work.push({ kind, node, at, duration, hook });
  }

  /** `owner` is the suite that holds the hook, and `node` is the test or suite that it ran for. */
  addHook(
    event: EventMap['hook:pass'],
    owner: TreeNode,
    node: TreeNode,
    at: number | undefined,
  ): void {
    const { hook, duration } = event;
    const name = `${HOOK_NAMES[hook.kind]} hook${hook.label ? ` “${hook.label}”` : ''}`;
    const key = `${owner.item.key} ${name}`;
    const total = this.hooks.get(key) ?? {
      name,
      node: owner,
      calls: 0,
      failed: false,
      duration: 0,
    };
    total.calls++;
    total.failed ||= 'error' in event;
    total.duration += duration;
    this.hooks.set(key, total);
    this.add('hook', node, at, duration, name);
  }

  slowestHooks(): HookTotal[] {
    return [...this.hooks.values()]
      .sort((a, b) => b.duration - a.duration)
      .slice(0, SLOWEST_HOOKS)
      .map(({ node, ...total }) => ({ ...total, item: node.index }));
  }

  /** The tree must have been flattened. */
  finish(runStart: number): { lanes: Lane[]; hooksLeftOut: number } {
    const lanes = [...this.lanes.values()]
      .filter(({ work }) => work.length > 0)
      .sort((a, b) => a.shard - b.shard || a.worker - b.worker);
    const hooks = lanes.flatMap(({ work }) => work.filter(({ kind }) => kind === 'hook'));
    const leftOut = new Set(hooks.sort((a, b) => b.duration - a.duration).slice(MOST_HOOK_CALLS));

    // Shards run on machines with clocks of their own, so each counts from its own first work.
    const origins = new Map([[0, runStart]]);
    for (const { shard, work } of lanes) {
      const origin = origins.get(shard) ?? Infinity;
      origins.set(
        shard,
        work.reduce((earliest, { at }) => Math.min(earliest, at), origin),
      );
    }
    const spansOf = ({ shard, work }: OpenLane): Span[] =>
      work
        .filter(entry => !leftOut.has(entry))
        .sort((a, b) => a.at - b.at)
        .map(({ kind, node, at, duration, hook }) => {
          const start = hundredths(at - (origins.get(shard) ?? 0));
          const length = hundredths(duration);
          return hook ? [kind, node.index, start, length, hook] : [kind, node.index, start, length];
        });
    return {
      lanes: lanes.map(lane => ({ name: nameOf(lane), spans: spansOf(lane) })),
      hooksLeftOut: leftOut.size,
    };
  }
}
