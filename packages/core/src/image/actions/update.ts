import type { Context } from '../../kernel/context.ts';
import { inChunks } from '../../kernel/in-chunks.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { rowOf } from '../../kernel/selection.ts';
import { updateChanged } from '../../kernel/update-changed.ts';
import type { Metadata } from '../../kernel/values.ts';
import { getImage, type ImageInfo } from '../selectors/find.ts';

/** Replaces an image's metadata. */
export async function call(ctx: Context, image: ImageInfo, set: { metadata?: Metadata }): Promise<ImageInfo> {
  await inChunks(ctx, rowOf('images', image), { writes: ['images'] }, (ctx, row) =>
    updateChanged(ctx, row, { set }),
  );
  return getImage(ctx, image.newsletterId, image.id);
}

export const batchCall = oneByOne(call);
