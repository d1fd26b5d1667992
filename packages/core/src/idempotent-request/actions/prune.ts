import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { transact } from '../../kernel/transact.ts';

/** Forgets the keys that had expired by this time. */
export async function call(ctx: Context, asOf: Date): Promise<void> {
  await transact(ctx, { writes: ['idempotent_requests'] }, (ctx) =>
    ctx.db.idempotentRequest.deleteMany({ where: { expiresAt: { lte: asOf } } }),
  );
}

export const batchCall = oneByOne(call);
