import * as recordEvent from '../../external-event/actions/record.ts';
import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { transact } from '../../kernel/transact.ts';
import { updateChanged } from '../../kernel/update-changed.ts';
import { findTracked } from '../tracked.ts';

/** Notes that a mail was opened. Only the first time is an event. */
export async function call(ctx: Context, deliveryId: string): Promise<void> {
  const now = ctx.clock.now();

  await transact(ctx, { writes: ['deliveries', 'subscribers'] }, async (ctx) => {
    const tracked = await findTracked(ctx, deliveryId);
    if (!tracked) return;

    const { count } = await ctx.db.delivery.updateMany({
      where: { id: deliveryId, openedAt: null },
      data: { openedAt: now },
    });
    await updateChanged(ctx, tracked.reader, { set: { lastOpenAt: now } });
    if (count > 0)
      await recordEvent.batchCall(ctx, tracked.reader, { ...tracked.event, type: 'subscriber.opened' });
  });
}

export const batchCall = oneByOne(call);
