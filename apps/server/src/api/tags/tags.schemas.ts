import { ColorSchema, formatId, idSchema, TextSchema } from '@placket/core';
import { type Tag, TagNameSchema } from '@placket/core/tag';
import { z } from 'zod';
import { camelCaseKeys } from '../camel-case-keys.ts';
import { NumberSchema, omissible, repeatable, TimeSchemaOut } from '../fields.ts';
import { PageQuerySchemaIn } from '../pagination.ts';

const descriptions = {
  description: TextSchema(2000).nullish(),
  public_description: TextSchema(2000).nullish(),
};

export const TagSchemaIn = z
  .strictObject({
    ...descriptions,
    name: TagNameSchema,
    color: ColorSchema,
    subscriber_editable: z.boolean().optional(),
  })
  .meta({ id: 'TagInput' })
  .transform(camelCaseKeys);
export type TagIn = z.output<typeof TagSchemaIn>;

export const TagUpdateSchemaIn = z
  .strictObject({
    ...descriptions,
    name: omissible(TagNameSchema),
    color: omissible(ColorSchema),
    secondary_id: omissible(NumberSchema),
    subscriber_editable: omissible(z.boolean()),
  })
  .meta({ id: 'TagUpdateInput' })
  .transform(camelCaseKeys);
export type TagUpdateIn = z.output<typeof TagUpdateSchemaIn>;

export const TagQuerySchemaIn = PageQuerySchemaIn.extend({ ids: repeatable(idSchema('tag')) });
export type TagQueryIn = z.output<typeof TagQuerySchemaIn>;

export const TagSchemaOut = z
  .object({
    id: z.string(),
    creation_date: TimeSchemaOut,
    secondary_id: z.int(),
    name: z.string(),
    color: z.string(),
    description: z.string().nullable(),
    public_description: z.string().nullable(),
    subscriber_editable: z.boolean(),
  })
  .meta({ id: 'Tag' });
export type TagOut = z.output<typeof TagSchemaOut>;

export function presentTag(tag: Tag): TagOut {
  return {
    id: formatId('tag', tag.id),
    creation_date: tag.createdAt.toISOString(),
    secondary_id: tag.secondaryId,
    name: tag.name,
    color: tag.color,
    description: tag.description,
    public_description: tag.publicDescription,
    subscriber_editable: tag.subscriberEditable,
  };
}
