import { EventEmitter, once } from 'node:events';
import { request } from 'node:http';

/** A client of the inspector protocol. Node 20 has no WebSocket, and text frames are all that it takes. */
export async function attach(url) {
  const headers = {
    Connection: 'Upgrade',
    Upgrade: 'websocket',
    'Sec-WebSocket-Version': 13,
    'Sec-WebSocket-Key': Buffer.alloc(16).toString('base64'),
  };
  const [, socket] = await once(request(url.replace('ws:', 'http:'), { headers }).end(), 'upgrade');
  const messages = new EventEmitter();
  let buffer = Buffer.alloc(0);
  let lastId = 0;
  socket.on('error', () => {});
  socket.on('data', data => {
    for (buffer = Buffer.concat([buffer, data]); buffer.length >= 10; ) {
      const start = { 126: 4, 127: 10 }[buffer[1]] ?? 2;
      const length = { 4: buffer.readUInt16BE(2), 10: buffer.readUInt32BE(6) }[start] ?? buffer[1];
      if (buffer.length < start + length) return;
      const { id, method, result, params } = JSON.parse(buffer.subarray(start, start + length));
      buffer = buffer.subarray(start + length);
      messages.emit(method ?? `${id}`, result ?? params);
    }
  });

  async function send(method, params) {
    const id = ++lastId;
    const body = Buffer.from(JSON.stringify({ id, method, params }));
    const isShort = body.length < 126;
    const length = isShort ? [0x80 | body.length] : [0xfe, body.length >> 8, body.length & 0xff];
    // A mask of zeros leaves the body as it is.
    socket.write(Buffer.concat([Buffer.from([0x81, ...length, 0, 0, 0, 0]), body]));
    return (await once(messages, `${id}`))[0];
  }
  // As editors do, or the process would wait for us at its end.
  messages.on('NodeRuntime.waitingForDisconnect', () => socket.destroy());
  await send('NodeRuntime.notifyWhenWaitingForDisconnect', { enabled: true });
  return { send, messages };
}
