import { Socket } from 'node:net';
import { type Run, startRun } from '@gunner/core';
import { ExitCodeCheck } from '../execute/exit-code';
import { BatchRunner } from '../execute/run-batch';
import { noteImports } from '../watch/import-log';
import { LINGER, lineReader, ORDERS_FD, type Order } from '../workers/protocol';
import { ReportChannel } from '../workers/report-channel';

const { parse } = JSON;
const kill = process.kill.bind(process);

/** Without the command there is nobody to report to, and an exit listener could hang. */
function die(): void {
  kill(process.pid, 'SIGKILL');
}

noteImports();

const socket = new Socket({ fd: ORDERS_FD, readable: true, writable: false });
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
  const { options } = first.setup;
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

  const runner = new BatchRunner(run, first.setup);
  if (await runner.prepare()) {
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

socket.setEncoding('utf8');
socket.on(
  'data',
  lineReader(line => receive(parse(line))),
);
socket.on('error', die).on('end', die);
void work();
