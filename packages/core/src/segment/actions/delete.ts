import type { Segment } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { transact } from '../../kernel/transact.ts';

/** Deletes a segment. Its subscribers stay. */
export async function call(ctx: Context, { id }: Segment): Promise<void> {
  await transact(ctx, { writes: ['segments'] }, (ctx) => ctx.db.segment.deleteMany({ where: { id } }));
}

export const batchCall = oneByOne(call);
