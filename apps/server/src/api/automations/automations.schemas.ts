import { formatId, LineSchema, MetadataSchema } from '@placket/core';
import {
  type Automation,
  type AutomationFields,
  StepSchema,
  stepsOf,
  TimingSchema,
} from '@placket/core/automation';
import { FilterGroupSchema } from '@placket/core/filter-group';
import { pick } from 'es-toolkit';
import { z } from 'zod';
import { EventTypeSchema } from '../external-events/external-events.schemas.ts';
import { metadataOut, MetadataSchemaOut, omissible, TimeSchemaOut, updateOf } from '../fields.ts';

const fields = {
  name: LineSchema(100).trim().min(1),
  trigger: EventTypeSchema,
  actions: z.array(StepSchema).min(1).max(30).describe('Each delay counts from the trigger.'),
  filters: omissible(FilterGroupSchema),
  should_evaluate_filter_after_delay: z.boolean().optional(),
  status: z
    .enum(['active', 'inactive'])
    .optional()
    .describe('An inactive automation ignores new events, and finishes those that it has.'),
  metadata: MetadataSchema.optional(),
};

export const AutomationSchemaIn = z
  .strictObject(fields)
  .meta({
    id: 'AutomationInput',
    example: {
      name: 'Greet',
      trigger: 'subscriber.confirmed',
      actions: [{ type: 'add_tags', metadata: { tags: ['new'] } }],
    },
  })
  .transform(toFields);

export const AutomationUpdateSchemaIn = updateOf(fields)
  .meta({ id: 'AutomationUpdateInput' })
  .transform(toFields);

export const InvocationSchemaIn = z
  .strictObject({ subscribers: z.array(z.string()).max(100).default([]).describe('Ids or addresses.') })
  .meta({ id: 'InvocationInput' });

export const StepSchemaOut = z
  .object({ type: z.string(), metadata: MetadataSchemaOut, timing: TimingSchema })
  .meta({ id: 'Action' });

export const AutomationSchemaOut = z
  .object({
    id: z.string(),
    creation_date: TimeSchemaOut,
    name: z.string(),
    status: z.enum(['active', 'inactive']),
    trigger: z.string(),
    actions: z.array(StepSchemaOut),
    filters: FilterGroupSchema,
    should_evaluate_filter_after_delay: z.boolean(),
    metadata: MetadataSchemaOut,
  })
  .meta({ id: 'Automation' });

export type AutomationOut = z.output<typeof AutomationSchemaOut>;

export function presentAutomation(automation: Automation): AutomationOut {
  return {
    id: formatId('automation', automation.id),
    creation_date: automation.createdAt.toISOString(),
    name: automation.name,
    status: automation.isActive ? 'active' : 'inactive',
    trigger: automation.trigger,
    actions: stepsOf(automation),
    filters: FilterGroupSchema.parse(automation.filters),
    should_evaluate_filter_after_delay: automation.checksAgain,
    metadata: metadataOut(automation.metadata),
  };
}

function toFields(input: Partial<z.output<z.ZodObject<typeof fields>>>): Partial<AutomationFields> {
  return {
    ...pick(input, ['name', 'trigger', 'filters', 'metadata']),
    steps: input.actions,
    checksAgain: input.should_evaluate_filter_after_delay,
    isActive: input.status && input.status === 'active',
  };
}
