import * as recordEvent from '../../external-event/actions/record.ts';
import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { after, MINUTE } from '../../kernel/time.ts';
import { transact } from '../../kernel/transact.ts';
import { updateChanged } from '../../kernel/update-changed.ts';
import { findTracked } from '../tracked.ts';

/** Notes that a link was followed. The same link again within five minutes is not another event. */
export async function call(ctx: Context, deliveryId: string, url: string): Promise<void> {
  const now = ctx.clock.now();

  await transact(ctx, { writes: ['deliveries', 'subscribers'] }, async (ctx) => {
    const tracked = await findTracked(ctx, deliveryId);
    if (!tracked) return;

    const { reader, event } = tracked;
    await ctx.db.delivery.updateMany({
      where: { id: deliveryId, clickedAt: null },
      data: { clickedAt: now },
    });
    await updateChanged(ctx, reader, { set: { lastClickAt: now } });

    const type = 'subscriber.clicked';
    const same = { subscriberId: reader.ids[0], emailId: event.emailId, type, metadata: { equals: { url } } };
    const isRepeat = await ctx.db.externalEvent.findFirst({
      where: { ...same, createdAt: { gt: after(now, -5 * MINUTE) } },
    });
    if (!isRepeat) await recordEvent.batchCall(ctx, reader, { ...event, type, metadata: { url } });
  });
}

export const batchCall = oneByOne(call);
