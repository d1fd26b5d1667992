import type { Price } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { transact } from '../../kernel/transact.ts';
import { askStripe } from '../../stripe/client.ts';

/** Stops offering a price. Those who pay it go on paying it. */
export async function call(ctx: Context, { id, stripeId }: Price): Promise<void> {
  await askStripe(ctx, ({ prices }) => prices.update(stripeId, { active: false }));
  await transact(ctx, { writes: ['prices'] }, (ctx) => ctx.db.price.deleteMany({ where: { id } }));
}

export const batchCall = oneByOne(call);
