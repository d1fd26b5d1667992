import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { transact } from '../../kernel/transact.ts';

/** Holds all mail to readers, because the database knows nothing after this time. */
export async function call(ctx: Context, since: Date): Promise<void> {
  await transact(ctx, { writes: ['holds'] }, (ctx) =>
    ctx.db.hold.createMany({ data: { since }, skipDuplicates: true }),
  );
}

export const batchCall = oneByOne(call);
