import type { Tag } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import { found } from '../../kernel/errors.ts';
import { onDuplicate } from '../../kernel/on-duplicate.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { lock, rowOf } from '../../kernel/selection.ts';
import { transact } from '../../kernel/transact.ts';
import { updateChanged } from '../../kernel/update-changed.ts';
import { nameTaken, type TagFields } from '../fields.ts';

/** Changes a tag. */
export async function call(ctx: Context, tag: Tag, fields: Partial<TagFields>): Promise<Tag> {
  return transact(ctx, { writes: ['tags'] }, async (ctx) => {
    const row = await lock(ctx, rowOf('tags', tag));
    await updateChanged(ctx, row, { set: fields }).catch(onDuplicate(nameTaken));
    return found(await ctx.db.tag.findUnique({ where: { id: tag.id } }), 'tag');
  });
}

export const batchCall = oneByOne(call);
