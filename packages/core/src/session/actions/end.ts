import type { Session } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { transact } from '../../kernel/transact.ts';

/** Signs one browser out. */
export async function call(ctx: Context, { id }: Session): Promise<void> {
  await transact(ctx, { writes: ['sessions'] }, (ctx) => ctx.db.session.deleteMany({ where: { id } }));
}

export const batchCall = oneByOne(call);
