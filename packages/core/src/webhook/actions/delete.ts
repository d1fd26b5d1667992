import type { Webhook } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { transact } from '../../kernel/transact.ts';

/** Deletes a webhook, with its log and whatever was waiting. */
export async function call(ctx: Context, { id }: Webhook): Promise<void> {
  await transact(ctx, { writes: ['webhooks', 'webhook_attempts'] }, (ctx) =>
    ctx.db.webhook.deleteMany({ where: { id } }),
  );
}

export const batchCall = oneByOne(call);
