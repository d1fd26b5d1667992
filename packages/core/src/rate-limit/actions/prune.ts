import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { transact } from '../../kernel/transact.ts';

/** Forgets the windows that had closed by this time. */
export async function call(ctx: Context, asOf: Date): Promise<void> {
  await transact(ctx, { writes: ['rate_limits'] }, (ctx) =>
    ctx.db.rateLimit.deleteMany({ where: { expiresAt: { lte: asOf } } }),
  );
}

export const batchCall = oneByOne(call);
