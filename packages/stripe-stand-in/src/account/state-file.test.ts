import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { clientFor, givenCheckout, secretKey } from '../fixture.ts';
import { listen } from '../listen.ts';
import { startStripe } from '../start.ts';

const folder = await mkdtemp(path.join(tmpdir(), 'stripe-stand-in-'));
const receiver = await listen((_request, response) => response.end(), '127.0.0.1', 0);
afterAll(() => Promise.all([rm(folder, { recursive: true }), receiver.close()]));

test('subscriptions, open checkouts and undelivered events survive a restart', async () => {
  const webhook = { url: receiver.url, secret: 'whsec_test', automatic: false };
  const options = { secretKey, webhook, stateFile: path.join(folder, 'data', 'stripe.json') };
  const before = await startStripe(options);
  const subscription = before.subscribe();
  const session = await givenCheckout(clientFor(before));
  await before.deliver(before.events.slice(0, 1));
  await before.stop();

  const after = await startStripe(options);
  try {
    expect(after.subscriptions()).toEqual([subscription]);
    expect(await after.deliver()).toEqual([200]);
    expect(after.completeCheckout(session.id).status).toBe('active');
  } finally {
    await after.stop();
  }
});

test('a damaged file is reported rather than replaced', async () => {
  const stateFile = path.join(folder, 'damaged.json');
  await writeFile(stateFile, '{');

  await expect(startStripe({ secretKey, stateFile })).rejects.toThrow(stateFile);
});
