import type { Tag } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { transact } from '../../kernel/transact.ts';

/** Deletes a tag, which takes it off every subscriber. */
export async function call(ctx: Context, tag: Tag): Promise<void> {
  await transact(ctx, { writes: ['tags', 'subscriber_tags'] }, (ctx) =>
    ctx.db.tag.deleteMany({ where: { id: tag.id } }),
  );
}

export const batchCall = oneByOne(call);
