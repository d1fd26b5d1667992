import { type Plan, ROLES } from '@placket/core/import';
import { pick } from 'es-toolkit';
import { z } from 'zod';
import { MetadataSchemaOut } from '../fields.ts';

const ColumnSchema = z.object({
  index: z.int(),
  header: z.string(),
  samples: z.array(z.string()),
  role: z.enum(ROLES),
  key: z.string().optional(),
});

const NoticeSchema = z.object({
  message: z.string(),
  hint: z.string().optional().describe('The choice that deals with it.'),
});

const QuestionSchema = NoticeSchema.extend({
  about: z.string(),
  table: z.string(),
  options: z.array(z.object({ label: z.string(), choices: MetadataSchemaOut })),
});

const RowSchema = z.object({
  line: z.int(),
  reason: z.string().optional().describe('Why it will be rejected. It then has no other field.'),
  email_address: z.string().optional(),
  state: z.string().optional(),
  is_complimentary: z.boolean().optional(),
  creation_date: z.string().optional(),
  tags: z.array(z.string()).optional(),
  metadata: MetadataSchemaOut.optional(),
});

export const PlanSchemaOut = z
  .object({
    tables: z.array(z.object({ name: z.string(), row_count: z.int(), columns: z.array(ColumnSchema) })),
    left_out: z.array(
      z.object({
        name: z.string(),
        reason: z.string(),
        can_be_included: z.boolean().describe('By setting its `include` in the choice `tables`.'),
      }),
    ),
    warnings: z.array(NoticeSchema),
    questions: z.array(QuestionSchema),
    preview: z.array(RowSchema),
  })
  .meta({ id: 'ImportPlan' });

export function presentPlan({
  tables,
  leftOut,
  warnings,
  questions,
  preview,
}: Plan): z.output<typeof PlanSchemaOut> {
  return {
    tables: tables.map(({ name, rowCount, columns }) => ({ name, row_count: rowCount, columns })),
    left_out: leftOut.map(({ name, reason, canBeIncluded }) => ({
      name,
      reason,
      can_be_included: canBeIncluded,
    })),
    warnings,
    questions,
    preview: preview.map(presentRow),
  };
}

function presentRow(row: Plan['preview'][number]): z.output<typeof RowSchema> {
  if (row.kind === 'rejection') return pick(row, ['line', 'reason']);
  return {
    ...pick(row, ['line', 'state', 'tags', 'metadata']),
    email_address: row.emailAddress,
    is_complimentary: row.isComplimentary,
    creation_date: row.createdAt,
  };
}
