import { once } from 'node:events';
import http from 'node:http';
import { text } from 'node:stream/consumers';
import { freePort } from '@placket/cli/ports';

export interface Receiver {
  url: string;
  requests: { path: string; headers: http.IncomingHttpHeaders; body: string }[];
  /** How it answers. By default with 200. */
  answer: (response: http.ServerResponse) => unknown;
  stop(): Promise<void>;
}

/** An HTTP server on loopback that keeps what is posted to it. */
export async function startReceiver(): Promise<Receiver> {
  const port = await freePort();
  const receiver: Receiver = {
    url: `http://127.0.0.1:${port}`,
    requests: [],
    answer: (response) => response.end(),
    async stop() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };

  const server = http.createServer((request, response) => {
    text(request)
      .then((body) => {
        receiver.requests.push({ path: request.url ?? '', headers: request.headers, body });
        return receiver.answer(response);
      })
      .catch(() => response.destroy());
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return receiver;
}
