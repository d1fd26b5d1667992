import type { Subscriber } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import { inChunks, type Outcome } from '../../kernel/in-chunks.ts';
import { among } from '../../kernel/selection.ts';
import { only, type Subscribers } from '../../subscriber/selection.ts';
import { hasLeft } from '../../subscriber/standing.ts';
import { hashAddress } from '../address-hash.ts';

/** Keeps an opt-out in force for an address that is about to lose its subscriber. */
export async function call(ctx: Context, subscriber: Subscriber): Promise<Outcome> {
  return batchCall(ctx, only(subscriber));
}

export async function batchCall(ctx: Context, subscribers: Subscribers): Promise<Outcome> {
  return inChunks(ctx, subscribers, { writes: ['suppressions'] }, async (ctx, chunk) => {
    const leavers = (await ctx.db.subscriber.findMany({ where: { id: { in: [...chunk.ids] } } })).filter(
      hasLeft,
    );
    await ctx.db.suppression.createMany({
      data: leavers.map(({ newsletterId, emailAddress, unsubscribedAt }) => ({
        newsletterId,
        addressHash: hashAddress(ctx, newsletterId, emailAddress),
        unsubscribedAt,
      })),
    });
    return among(chunk, leavers);
  });
}
