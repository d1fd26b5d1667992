import path from 'node:path';
import type { Settings } from '@placket/core';
import { startStripe } from '@placket/stripe-stand-in';
import { makeDataDir } from '../database.ts';
import { Failure } from '../failure.ts';
import { stopRequested } from '../lifetime.ts';
import { assertPortFree } from '../ports.ts';

export async function stripeStandIn(
  settings: Settings,
  { publicUrl, webhookUrl }: { publicUrl: string; webhookUrl: string },
): Promise<void> {
  const {
    demo,
    port,
    bindAddress: host,
    stripe: { secretKey, webhookSecret: secret },
  } = settings;
  if (!demo) throw new Failure(`the demo is off in the ${settings.environment} environment`);
  if (!secretKey || !secret) {
    throw new Failure('the stand-in needs STRIPE_SECRET_KEY and STRIPE_WEBHOOK_SECRET');
  }

  const stop = stopRequested();
  await assertPortFree(port, host);
  const stateFile = path.join(makeDataDir(settings), 'stripe.json');
  const standIn = await startStripe({
    secretKey,
    host,
    port,
    publicUrl,
    stateFile,
    webhook: { url: webhookUrl, secret },
  });

  console.log(`A stand-in for Stripe is at ${publicUrl}.`);
  await stop;
  await standIn.stop();
}
