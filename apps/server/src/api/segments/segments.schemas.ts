import { formatId, LineSchema, TextSchema } from '@placket/core';
import { FilterGroupSchema } from '@placket/core/filter-group';
import type { Segment } from '@placket/core/segment';
import { z } from 'zod';
import { TimeSchemaOut, updateOf } from '../fields.ts';

export const SegmentSchemaIn = z
  .strictObject({
    name: LineSchema(100).trim().min(1),
    description: TextSchema(2000).optional(),
    filters: FilterGroupSchema,
  })
  .meta({ id: 'SegmentInput' });

export type SegmentIn = z.output<typeof SegmentSchemaIn>;

export const SegmentUpdateSchemaIn = updateOf(SegmentSchemaIn.shape).meta({ id: 'SegmentUpdateInput' });

export const SegmentSchemaOut = z
  .object({
    id: z.string(),
    creation_date: TimeSchemaOut,
    name: z.string(),
    description: z.string(),
    filters: FilterGroupSchema,
  })
  .meta({ id: 'Segment' });

export type SegmentOut = z.output<typeof SegmentSchemaOut>;

export function presentSegment({ id, createdAt, name, description, filters }: Segment): SegmentOut {
  return {
    id: formatId('segment', id),
    creation_date: createdAt.toISOString(),
    name,
    description,
    filters: FilterGroupSchema.parse(filters),
  };
}
