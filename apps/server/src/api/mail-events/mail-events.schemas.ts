import { formatId, idSchema } from '@placket/core';
import { MAIL_EVENT_TYPES, type MailEvent } from '@placket/core/delivery';
import { z } from 'zod';
import { idOut, metadataOut, MetadataSchemaOut, TimeSchemaOut } from '../fields.ts';
import { PageQuerySchemaIn } from '../pagination.ts';

export const MailEventQuerySchemaIn = PageQuerySchemaIn.extend({
  event_type: z.enum(MAIL_EVENT_TYPES).optional(),
  email_id: idSchema('email').optional(),
  subscriber_id: idSchema('subscriber').optional(),
  automation_id: idSchema('automation').optional(),
  ordering: z.enum(['creation_date', '-creation_date']).default('creation_date'),
}).transform((query) => ({
  newestFirst: query.ordering.startsWith('-'),
  filter: {
    type: query.event_type,
    emailId: query.email_id,
    subscriberId: query.subscriber_id,
    automationId: query.automation_id,
  },
}));

export type MailEventQueryIn = z.output<typeof MailEventQuerySchemaIn>;

export const MailEventSchemaOut = z
  .object({
    id: z.string(),
    creation_date: TimeSchemaOut,
    event_type: z.enum(MAIL_EVENT_TYPES),
    subscriber_id: z.string(),
    email_id: z.string().nullable(),
    automation_id: z.string().nullable(),
    metadata: MetadataSchemaOut,
  })
  .meta({ id: 'EmailEvent' });

export type MailEventOut = z.output<typeof MailEventSchemaOut>;

export function presentMailEvent(event: MailEvent): MailEventOut {
  return {
    id: formatId('externalEvent', event.id),
    creation_date: event.createdAt.toISOString(),
    event_type: event.type,
    subscriber_id: formatId('subscriber', event.subscriberId),
    email_id: idOut('email', event.emailId),
    automation_id: idOut('automation', event.automationId),
    metadata: metadataOut(event.metadata),
  };
}
