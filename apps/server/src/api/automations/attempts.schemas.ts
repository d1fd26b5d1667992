import { formatId } from '@placket/core';
import { AutomationAttemptStatus, type NamedAttempt, StepSchema } from '@placket/core/automation';
import { omit } from 'es-toolkit';
import { z } from 'zod';
import { idOut, TimeSchemaOut } from '../fields.ts';
import { PageQuerySchemaIn } from '../pagination.ts';
import { StepSchemaOut } from './automations.schemas.ts';

export const AttemptQuerySchemaIn = PageQuerySchemaIn.extend({
  status: z.enum(AutomationAttemptStatus).optional(),
});

export const AttemptUpdateSchemaIn = z
  .strictObject({ status: z.string() })
  .meta({ id: 'AutomationAttemptUpdateInput', example: { status: 'skipped' } });

export const AttemptSchemaOut = z
  .object({
    id: z.string(),
    automation_id: z.string(),
    name: z.string(),
    subscriber_id: z.string().nullable(),
    event_id: z.string(),
    status: z.enum(AutomationAttemptStatus),
    reason: z.string().nullable(),
    execution_date: TimeSchemaOut,
    actions: z.array(StepSchemaOut).describe('Always one: each step has an attempt of its own.'),
  })
  .meta({ id: 'AutomationAttempt' });

export type AttemptOut = z.output<typeof AttemptSchemaOut>;

export const AddressedAttemptSchemaOut = AttemptSchemaOut.extend({
  email_address: z
    .string()
    .nullable()
    .describe('Null for a deleted reader, and for a caller who may not read subscribers.'),
}).meta({ id: 'AddressedAutomationAttempt' });

export type AddressedAttemptOut = z.output<typeof AddressedAttemptSchemaOut>;

export function presentAttempt(attempt: NamedAttempt): AttemptOut {
  const step = StepSchema.parse(attempt.step);
  return {
    id: formatId('automationAttempt', attempt.id),
    automation_id: formatId('automation', attempt.automationId),
    name: attempt.automation.name,
    subscriber_id: idOut('subscriber', attempt.subscriberId),
    event_id: formatId('externalEvent', attempt.eventId),
    status: attempt.status,
    reason: attempt.reason,
    execution_date: (attempt.finishedAt ?? attempt.dueAt).toISOString(),
    actions: [{ ...step, metadata: omit(step.metadata, ['signing_key']) }],
  };
}
