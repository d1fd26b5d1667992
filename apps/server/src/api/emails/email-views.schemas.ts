import type { EmailRevision } from '@placket/core/email';
import { z } from 'zod';
import { idOut, TimeSchemaOut } from '../fields.ts';
import { PageQuerySchemaIn } from '../pagination.ts';

export const RenderQuerySchemaIn = z.strictObject({
  target: z.enum(['email', 'html']),
  subscriber: z.string().optional().describe('An id or an address. Without it, a made-up reader.'),
  paying: z.stringbool().default(true).describe('Whether the made-up reader sees past a paywall.'),
});

export type RenderQueryIn = z.output<typeof RenderQuerySchemaIn>;

export const RenderSchemaOut = z
  .object({
    subject: z.string(),
    content: z.string().describe('HTML. Empty for plain-text mail.'),
    text: z.string(),
  })
  .meta({ id: 'Render' });

export const ChecksSchemaOut = z
  .object({
    recipients: z.int().describe('How many it would go to now.'),
    errors: z.array(z.object({ part: z.string(), line: z.int(), message: z.string() })),
    warnings: z.array(z.object({ code: z.string(), message: z.string() })),
  })
  .meta({ id: 'EmailChecks' });

export const HistoryQuerySchemaIn = PageQuerySchemaIn.extend({
  field: z.enum(['subject', 'body']),
  query: z.string().optional(),
  ordering: z.enum(['creation_date', '-creation_date']).default('-creation_date'),
});

export type HistoryQueryIn = z.output<typeof HistoryQuerySchemaIn>;

export const HistorySchemaOut = z
  .object({
    history_id: z.int(),
    creation_date: TimeSchemaOut,
    value: z.string(),
    user_id: z.string().nullable(),
  })
  .meta({ id: 'History' });

export type HistoryOut = z.output<typeof HistorySchemaOut>;

export function presentRevision({ id, createdAt, value, userId }: EmailRevision): HistoryOut {
  return { history_id: id, creation_date: createdAt.toISOString(), value, user_id: idOut('user', userId) };
}
