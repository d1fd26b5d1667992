import { type Context, formatId, idSchema, MetadataSchema } from '@placket/core';
import { type ImageInfo, imageUrl } from '@placket/core/image';
import { z } from 'zod';
import { metadataOut, MetadataSchemaOut, repeatable, TimeSchemaOut, updateOf } from '../fields.ts';
import { PageQuerySchemaIn } from '../pagination.ts';

export const ImageQuerySchemaIn = PageQuerySchemaIn.extend({ ids: repeatable(idSchema('image')) });

export const ImageUpdateSchemaIn = updateOf({ metadata: MetadataSchema }).meta({ id: 'ImageUpdateInput' });

export const ImageSchemaOut = z
  .object({ id: z.string(), creation_date: TimeSchemaOut, image: z.string(), metadata: MetadataSchemaOut })
  .meta({ id: 'Image' });

export type ImageOut = z.output<typeof ImageSchemaOut>;

export function presentImage(ctx: Context, image: ImageInfo): ImageOut {
  return {
    id: formatId('image', image.id),
    creation_date: image.createdAt.toISOString(),
    image: imageUrl(ctx, image),
    metadata: metadataOut(image.metadata),
  };
}
