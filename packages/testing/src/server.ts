// Importing this gives a test file the real server on a loopback port.
import { beforeEach } from '@jest/globals';
import { sessionToken } from '@placket/core/link';
import { openSession } from '@placket/core/session';
import type { Subscriber } from '@placket/core/subscriber';
import { createServer } from '@placket/server';
import { type Client, clientFor, token } from './client.ts';
import * as given from './given.ts';
import { ctx, newsletter, onTeardown, stripe } from './harness.ts';

export const server: Awaited<ReturnType<typeof createServer>> = await createServer(ctx);
await server.listen(0, '127.0.0.1');
onTeardown(() => server.close());

let apiKey = '';
beforeEach(async () => {
  apiKey = await given.apiKey();
});

export const serverUrl: string = await server.getUrl();

// Stripe's events wait until a test calls `stripe.deliver()`.
stripe.setWebhook({
  url: `${serverUrl}/hooks/stripe`,
  secret: ctx.settings.stripe.webhookSecret ?? '',
  automatic: false,
});

/** Has a key with every right on the test's newsletter. */
export const api: Client = clientFor(serverUrl, () => token(apiKey));

/** Has no key and no cookie. */
export const visitor: Client = clientFor(serverUrl);

/** Is signed in to the dashboard, by default as the owner of the test's newsletter. */
export async function dashboardFor(user: { id: string } = { id: newsletter.ownerId }): Promise<Client> {
  const { cookie } = await openSession.call(ctx, user);
  return clientFor(serverUrl, () => ({ Cookie: `placket_session=${cookie}`, 'X-Requested-With': 'test' }));
}

/** Is signed in to the portal. */
export function readerFor(subscriber: Subscriber): Client {
  return clientFor(serverUrl, () => ({ Cookie: `reader=${sessionToken(ctx, subscriber)}` }));
}

export function apiWith(key: string): Client {
  return clientFor(serverUrl, () => token(key));
}
