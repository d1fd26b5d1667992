import type { Delivery } from '@placket/db';
import * as finishEmail from '../../email/actions/finish.ts';
import * as enqueue from '../../job/actions/enqueue.ts';
import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { KINDS } from '../kinds.ts';
import { composerFor } from '../selectors/compose.ts';
import * as abandon from './abandon.ts';
import * as claim from './claim.ts';
import * as recordResult from './record-result.ts';
import * as renewClaim from './renew-claim.ts';

/** Sends the next batch of a send's ledger, and leaves a job for the rest. */
export async function call(ctx: Context, sendId: string): Promise<void> {
  await abandon.call(ctx, sendId);
  const first = await nextWaiting(ctx, sendId);
  if (first) await sendBatch(ctx, first);

  const next = await nextWaiting(ctx, sendId);
  if (next) await enqueue.call(ctx, { name: KINDS[next.kind].job, payload: { sendId }, runAt: next.dueAt });
  else await finishEmail.call(ctx, sendId);
}

export const batchCall = oneByOne(call);

function nextWaiting(ctx: Context, sendId: string): Promise<Delivery | null> {
  return ctx.db.delivery.findFirst({ where: { sendId, finishedAt: null }, orderBy: { dueAt: 'asc' } });
}

async function sendBatch(ctx: Context, send: Delivery): Promise<void> {
  // Before the claim, so that an email that cannot be rendered leaves no row in doubt.
  const compose = await composerFor(ctx, send);
  const claimed = await claim.call(ctx, send);

  const heartbeat = setInterval(() => {
    renewClaim
      .batchCall(
        ctx,
        claimed.map(({ delivery }) => delivery),
      )
      .catch((error: unknown) => ctx.log.warn({ err: error }, 'could not renew a claim'));
  }, claim.LEASE / 4);

  try {
    const results = await Promise.all(
      claimed.map(async ({ delivery, subscriber }) => ({
        delivery,
        ...(await ctx.services.mailer.send(compose(delivery, subscriber))),
      })),
    );
    await recordResult.batchCall(ctx, results);
  } finally {
    clearInterval(heartbeat);
  }
}
