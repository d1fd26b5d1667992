import { formatId, TextSchema } from '@placket/core';
import { EVENT_TYPES } from '@placket/core/external-event';
import {
  type Webhook,
  type WebhookAttempt,
  WebhookAttemptStatus,
  type WebhookFields,
  WebhookUrlSchema,
} from '@placket/core/webhook';
import { z } from 'zod';
import { EventTypeSchema } from '../external-events/external-events.schemas.ts';
import { idOut, timeOut, TimeSchemaOut, updateOf } from '../fields.ts';
import { PageQuerySchemaIn } from '../pagination.ts';

const StatusSchema = z.enum(['enabled', 'disabled']);

const fields = {
  url: WebhookUrlSchema,
  event_types: z.array(EventTypeSchema).min(1).max(100),
  status: StatusSchema.optional(),
  description: TextSchema(2000).optional(),
  signing_key: TextSchema(255)
    .optional()
    .describe('With one, each request has the header `X-Buttondown-Signature`.'),
};

export const WebhookSchemaIn = z.strictObject(fields).meta({ id: 'WebhookInput' }).transform(toFields);

export const WebhookUpdateSchemaIn = updateOf(fields).meta({ id: 'WebhookUpdateInput' }).transform(toFields);

export const WebhookQuerySchemaIn = PageQuerySchemaIn.extend({ status: StatusSchema.optional() }).transform(
  toFields,
);

export const WebhookAttemptQuerySchemaIn = PageQuerySchemaIn.extend({
  status: z.enum(WebhookAttemptStatus).optional(),
});

export const WebhookTestSchemaIn = z.strictObject({ event_type: z.enum(EVENT_TYPES).optional() });

export const WebhookSchemaOut = z
  .object({
    id: z.string(),
    creation_date: TimeSchemaOut,
    url: z.string(),
    event_types: z.array(z.string()),
    status: StatusSchema,
    description: z.string(),
    signing_key: z.string(),
  })
  .meta({ id: 'Webhook' });

export type WebhookOut = z.output<typeof WebhookSchemaOut>;

export const WebhookAttemptSchemaOut = z
  .object({
    id: z.string(),
    creation_date: TimeSchemaOut,
    event_id: z.string().nullable(),
    event_type: z.string(),
    status: z.enum(WebhookAttemptStatus).describe('`unattempted` until it has succeeded or been given up.'),
    attempt_count: z.int(),
    error_message: z.string().nullable(),
    duration_ms: z.int().nullable(),
    next_attempt_date: TimeSchemaOut.nullable(),
    completion_date: TimeSchemaOut.nullable(),
  })
  .meta({ id: 'WebhookAttempt' });

export type WebhookAttemptOut = z.output<typeof WebhookAttemptSchemaOut>;

export function presentWebhook(webhook: Webhook): WebhookOut {
  return {
    id: formatId('webhook', webhook.id),
    creation_date: webhook.createdAt.toISOString(),
    url: webhook.url,
    event_types: webhook.eventTypes,
    status: webhook.isEnabled ? 'enabled' : 'disabled',
    description: webhook.description,
    signing_key: webhook.signingKey,
  };
}

export function presentWebhookAttempt(attempt: WebhookAttempt): WebhookAttemptOut {
  return {
    id: formatId('webhookAttempt', attempt.id),
    creation_date: attempt.createdAt.toISOString(),
    event_id: idOut('externalEvent', attempt.eventId),
    event_type: attempt.eventType,
    status: attempt.status,
    attempt_count: attempt.tries,
    error_message: attempt.error,
    duration_ms: attempt.durationMs,
    next_attempt_date: timeOut(attempt.finishedAt ? null : attempt.dueAt),
    completion_date: timeOut(attempt.finishedAt),
  };
}

function toFields(input: Partial<z.output<z.ZodObject<typeof fields>>>): Partial<WebhookFields> {
  return {
    url: input.url,
    eventTypes: input.event_types,
    description: input.description,
    signingKey: input.signing_key,
    isEnabled: input.status && input.status === 'enabled',
  };
}
