import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { isIPv6 } from 'node:net';

export async function listen(
  app: RequestListener,
  host: string,
  port: number,
): Promise<{ url: string; close(): Promise<void> }> {
  // Closing an idle connection just as a client reuses it would be a fault that no test asked for.
  const server = createServer({ keepAliveTimeout: 0 }, app).listen(port, host);
  await once(server, 'listening');
  const address = server.address();
  if (!address || typeof address === 'string') throw new Error('The stand-in Stripe has no port.');

  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${address.port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
