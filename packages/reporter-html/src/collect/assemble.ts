import { basename } from 'node:path';
import type { EventMap, ReporterContext } from '@gunner/core';
import type { History, PastLog } from '../history/read-history';
import { historyOf, trendsOf } from '../history/trends';
import type { Attempt, Details } from '../model/details';
import type { Report } from '../model/report';
import { rounded } from '../model/times';
import type { Collector } from './collector';
import { ErrorReader } from './errors';
import type { OpenAttempt, TreeNode } from './tree';

// Taken at import, before a test can fake it.
const { parse: parseTime } = Date;

/** Characters of output in a report: of the attempts that failed, and of all else. */
const OUTPUT_LIMITS = { failed: 10_000_000, other: 2_000_000 };

/** How many tests have their errors in a report. */
const ERROR_LIMIT = 20_000;
const ERROR_NOTICE = `Only the first ${ERROR_LIMIT.toLocaleString('en-US')} tests with errors have them in full. The others have the first line.`;

/** All that goes into the page. */
export interface Contents {
  readonly report: Report;
  /** In the order of their numbers. Each is made only when it is written. */
  readonly details: Iterable<Details>;
  readonly attachments: readonly Buffer[];
}

function hasDetails({ earlier, last, note }: TreeNode): boolean {
  return Boolean(
    note || earlier.length || last.errors?.length || last.output || last.attachments?.length,
  );
}

function hasErrors({ item, earlier, last }: TreeNode): boolean {
  return item.kind === 'test' && Boolean(earlier.length || last.errors?.length);
}

function* detailsOf(
  nodes: readonly TreeNode[],
  beyondLimit: ReadonlySet<TreeNode>,
  context: ReporterContext,
): Generator<Details> {
  const reader = new ErrorReader(context);
  const budgets = { failed: { room: OUTPUT_LIMITS.failed }, other: { room: OUTPUT_LIMITS.other } };
  const attemptOf = (
    { errors = [], output, attachments = [] }: OpenAttempt,
    showsErrors: boolean,
  ): Attempt => ({
    errors: showsErrors ? errors.map(error => reader.show(error)) : [],
    attachments,
    ...(output?.take(errors.length > 0 ? budgets.failed : budgets.other) ?? { output: [], cut: 0 }),
  });
  for (const node of nodes) {
    const { earlier, last, note } = node;
    const showsErrors = !beyondLimit.has(node);
    const attempts = [...earlier, last].map(attempt => attemptOf(attempt, showsErrors));
    yield showsErrors ? { attempts, note } : { attempts, note, errorsLeftOut: true };
  }
}

/** Adds each test's history. Returns the logs that it refers to. */
function addHistory(nodes: readonly TreeNode[], { logs }: History, runStart: number): PastLog[] {
  const tests = new Map(
    nodes.flatMap(({ id, item }) => (item.kind === 'test' ? [[id, item]] : [])),
  );
  // A merge may be given its own logs among the earlier ones.
  const isOfThisRun = ({ startTime, results }: PastLog): boolean =>
    parseTime(startTime) >= runStart &&
    [...results].every(([id, [status, duration]]) => {
      const item = tests.get(id);
      return item?.status === status && item.duration === duration;
    });
  const earlier = logs.filter(log => !isOfThisRun(log));
  if (earlier.length === 0) return earlier;
  for (const [id, item] of tests) {
    const history = historyOf(id, earlier);
    const trends = item.status ? trendsOf(item.status, item.duration, history) : [];
    if (history.length > 0) item.history = history;
    if (trends.length > 0) item.trends = trends;
  }
  return earlier;
}

export function assemble(
  { tree, timeline, attachments, outside }: Collector,
  { startTime, shard, seed }: EventMap['run:start'],
  { ok, counts, duration, leftOutByOnly = 0 }: EventMap['run:end'],
  history: History | undefined,
  context: ReporterContext,
): Contents {
  const nodes = tree.flatten();
  const logs = history && addHistory(nodes, history, parseTime(startTime));
  const detailed = [...nodes, outside].filter(hasDetails);
  const beyondLimit = new Set(detailed.filter(hasErrors).slice(ERROR_LIMIT));
  for (const [number, { item }] of detailed.entries()) item.details = number;
  for (const { item } of nodes) item.duration = rounded(item.duration);

  const report: Report = {
    ok,
    counts,
    leftOutByOnly,
    duration,
    startTime,
    shard,
    seed,
    project: basename(context.cwd),
    items: nodes.map(({ item }) => item),
    outsideOutput: outside.item.details,
    ...timeline.finish(parseTime(startTime)),
    slowestHooks: timeline.slowestHooks(),
    logs: logs?.map(log => log.startTime),
    notices: [...(history?.notices ?? []), ...(beyondLimit.size > 0 ? [ERROR_NOTICE] : [])],
  };
  return {
    report,
    details: detailsOf(detailed, beyondLimit, context),
    attachments: attachments.blocks,
  };
}
