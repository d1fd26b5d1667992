import type { Context } from '../kernel/context.ts';
import type { Origin } from '../kernel/origin.ts';
import { lock } from '../kernel/selection.ts';
import { byIds, type SubscriberChunk } from '../subscriber/selection.ts';

/** Locks the reader of a tracked mail. Nothing more is noted about one who has been deleted. */
export async function findTracked(
  ctx: Context,
  id: string,
): Promise<{ reader: SubscriberChunk; event: { origin: Origin; emailId?: string } } | undefined> {
  const delivery = await ctx.db.delivery.findUnique({ where: { id } });
  const reader = delivery && (await lock(ctx, byIds(delivery.newsletterId, [delivery.subscriberId])));
  if (!delivery || !reader?.ids.length) return undefined;

  return { reader, event: { origin: { source: 'subscriber' }, emailId: delivery.emailId ?? undefined } };
}
