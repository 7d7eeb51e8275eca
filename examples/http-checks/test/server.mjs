import { on, once } from 'node:events';
import { createServer } from 'node:http';

/** A loopback server for one test. Requests to /held wait, and are emitted as `held`. */
export async function startServer(t) {
  const server = createServer((request, response) => {
    if (request.url === '/held') return server.emit('held', response);
    response.statusCode = ['/health', '/orders'].includes(request.url) ? 200 : 404;
    response.end(response.statusCode === 200 ? 'ok' : 'not found');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const requests = on(server, 'held');
  t.after(() => {
    server.closeAllConnections();
    server.close();
  });
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    held: async () => (await requests.next()).value[0],
  };
}
