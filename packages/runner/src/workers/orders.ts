import { Socket } from 'node:net';
import { lineReader, ORDERS_FD } from './protocol';

const { parse } = JSON;
const kill = process.kill.bind(process);

/** Without the process that started this one there is nobody to report to, and an exit listener could hang. */
export function die(): void {
  kill(process.pid, 'SIGKILL');
}

/** Reads the orders of the process that started this one. */
export function readOrders<Order>(receive: (order: Order) => void): Socket {
  return new Socket({ fd: ORDERS_FD, readable: true, writable: false })
    .setEncoding('utf8')
    .on(
      'data',
      lineReader(line => receive(parse(line))),
    )
    .on('error', die)
    .on('end', die);
}
