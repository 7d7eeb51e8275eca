import type { ChildOrder, ChildReport, Purpose, Selection } from '../child-run/protocol';
import { prepareDrivenRun } from '../commands/driven-run';
import { start } from '../commands/start';
import { die, readOrders } from '../workers/orders';
import { ReportChannel } from '../workers/report-channel';

const channel = new ReportChannel<ChildReport>(die);
const cancel = new AbortController();
let select = (_selection: Selection): void => {};
const selected = new Promise<Selection>(resolve => {
  select = resolve;
});

const socket = readOrders((order: ChildOrder) => {
  if (order.type === 'prepare') void start(() => prepare(order.purpose));
  else if (order.type === 'run') {
    // From here on it must not hold the event loop, or a stalled test would go unseen.
    socket.unref();
    select(order.selection);
  } else {
    channel.report({ type: 'cancelling' });
    channel.flush();
    cancel.abort();
  }
});

async function prepare(purpose: Purpose): Promise<() => unknown> {
  const parent = { channel, signal: cancel.signal, selection: () => selected };
  try {
    return await prepareDrivenRun(purpose, parent, process.cwd());
  } catch (thrown) {
    // A spare process keeps quiet until it is asked to run.
    await selected;
    throw thrown;
  }
}
