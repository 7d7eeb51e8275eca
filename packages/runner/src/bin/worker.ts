import { type Run, startRun } from '@gunner/core';
import { ExitCodeCheck } from '../execute/exit-code';
import { BatchRunner } from '../execute/run-batch';
import { ImportLog } from '../graph/import-log';
import { keepJournal } from '../graph/journal';
import { openInspector } from '../inspector/inspector';
import { die, readOrders } from '../workers/orders';
import { LINGER, type Order } from '../workers/protocol';
import { ReportChannel } from '../workers/report-channel';

const socket = readOrders(receive);
const channel = new ReportChannel(die);
const cancel = new AbortController();
const orders: Order[] = [];
let wake = (): void => {};
let run: Run | undefined;

function receive(order: Order): void {
  if (order.type === 'cancel') cancel.abort();
  else if (order.type === 'stop') run?.stop(order.reason);
  else orders.push(order);
  wake();
}

/** The socket holds the event loop only while we wait for it, or a stalled test would go unseen. */
async function nextOrder(): Promise<Order | undefined> {
  socket.ref();
  while (orders.length === 0 && !run?.signal.aborted) {
    await new Promise<void>(resolve => {
      wake = resolve;
    });
  }
  socket.unref();
  return run?.signal.aborted ? undefined : orders.shift();
}

async function work(): Promise<void> {
  const first = await nextOrder();
  if (first?.type !== 'setup') return;
  const { options, inspection, journal, traces } = first.setup;
  // Before the run starts, which sets no time limits if it finds the inspector open.
  const refusal = inspection && openInspector(inspection);
  const exitCode = new ExitCodeCheck();
  run = startRun({
    ...options,
    grep: first.grep && new RegExp(...first.grep),
    reporter: [channel.reporter, exitCode.reporter],
    supervisor: channel,
    signal: cancel.signal,
    allowEmpty: true,
    linger: LINGER,
    exit: true,
  });
  exitCode.applyTo(run);
  run.signal.addEventListener('abort', () => wake());

  const log = traces === 'none' ? undefined : new ImportLog(traces === 'all');
  const runner = new BatchRunner(run, first.setup, journal ? keepJournal(journal) : log);
  if (refusal) run.error(refusal);
  else if (await runner.prepare()) {
    for (let order = await nextOrder(); order?.type === 'batch'; order = await nextOrder()) {
      const result = await runner.runBatch(order.batch);
      // It would be given another file, and take it along.
      if (run.signal.aborted) break;
      channel.report({ type: 'batch:done', result });
      channel.flush();
    }
  }
  run.whenDone(() =>
    runner.takeCounts?.().then(counts => channel.report({ type: 'coverage', counts })),
  );
  await run.end();
}

void work();
