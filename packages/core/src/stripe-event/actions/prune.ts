import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { after, DAY } from '../../kernel/time.ts';
import { transact } from '../../kernel/transact.ts';

/** Forgets the events that Stripe had stopped repeating by this time. It repeats one for three days. */
export async function call(ctx: Context, asOf: Date): Promise<void> {
  await transact(ctx, { writes: ['stripe_events'] }, (ctx) =>
    ctx.db.stripeEvent.deleteMany({ where: { receivedAt: { lte: after(asOf, -30 * DAY) } } }),
  );
}

export const batchCall = oneByOne(call);
