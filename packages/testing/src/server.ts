// Importing this gives a test file the real server on a loopback port.
import { beforeEach } from '@jest/globals';
import { createServer } from '@placket/server';
import { type Client, clientFor, token } from './client.ts';
import * as given from './given.ts';
import { ctx, onTeardown } from './harness.ts';

const server = await createServer(ctx);
await server.listen(0, '127.0.0.1');
onTeardown(() => server.close());

let apiKey = '';
beforeEach(async () => {
  apiKey = await given.apiKey();
});

export const serverUrl: string = await server.getUrl();

/** Has a key with every right on the test's newsletter. */
export const api: Client = clientFor(serverUrl, () => token(apiKey));

/** Has no key and no cookie. */
export const visitor: Client = clientFor(serverUrl);

export function apiWith(key: string): Client {
  return clientFor(serverUrl, () => token(key));
}
