import type { Tag } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import { found } from '../../kernel/errors.ts';
import { inChunks, type Outcome } from '../../kernel/in-chunks.ts';
import { onDuplicate } from '../../kernel/on-duplicate.ts';
import { rowOf, type Selection } from '../../kernel/selection.ts';
import { updateChanged } from '../../kernel/update-changed.ts';
import { nameTaken, type TagFields } from '../fields.ts';

/** Changes a tag. */
export async function call(ctx: Context, tag: Tag, fields: Partial<TagFields>): Promise<Tag> {
  await batchCall(ctx, rowOf('tags', tag), fields);
  return found(await ctx.db.tag.findUnique({ where: { id: tag.id } }), 'tag');
}

export async function batchCall(
  ctx: Context,
  tags: Selection<'tags'>,
  set: Partial<TagFields>,
): Promise<Outcome> {
  return inChunks(ctx, tags, { writes: ['tags'] }, (ctx, chunk) =>
    updateChanged(ctx, chunk, { set }).catch(onDuplicate(nameTaken)),
  );
}
