import { formatId } from '@placket/core';
import { type Delivery, DeliveryStatus } from '@placket/core/delivery';
import { z } from 'zod';
import { repeatable, timeOut, TimeSchemaOut } from '../fields.ts';
import { PageQuerySchemaIn } from '../pagination.ts';

export const DeliveryQuerySchemaIn = PageQuerySchemaIn.extend({ status: repeatable(z.enum(DeliveryStatus)) });
export type DeliveryQueryIn = z.output<typeof DeliveryQuerySchemaIn>;

export const ResendSchemaIn = z
  .strictObject({
    status: z
      .array(z.enum(['failed', 'uncertain']))
      .min(1)
      .describe('An uncertain mail may have arrived, so its reader may get it twice.'),
  })
  .meta({ id: 'ResendInput' });

export type ResendIn = z.output<typeof ResendSchemaIn>;

export const DeliverySchemaOut = z
  .object({
    id: z.string(),
    creation_date: TimeSchemaOut,
    subscriber_id: z.string(),
    email_address: z.string().describe('Empty once the subscriber is erased.'),
    status: z.enum(DeliveryStatus),
    attempts: z.int(),
    detail: z.string().describe('The mail server’s reply, or why the row was skipped.'),
    completion_date: TimeSchemaOut.nullable(),
    bounce: z
      .string()
      .nullable()
      .describe('`hard` or `soft`, also if it was reported after the mail was accepted.'),
    open_date: TimeSchemaOut.nullable(),
    click_date: TimeSchemaOut.nullable(),
  })
  .meta({ id: 'Delivery' });
export type DeliveryOut = z.output<typeof DeliverySchemaOut>;

export function presentDelivery(delivery: Delivery): DeliveryOut {
  return {
    id: formatId('delivery', delivery.id),
    creation_date: delivery.createdAt.toISOString(),
    subscriber_id: formatId('subscriber', delivery.subscriberId),
    email_address: delivery.emailAddress,
    status: delivery.status,
    attempts: delivery.attempts,
    detail: delivery.detail,
    completion_date: timeOut(delivery.finishedAt),
    bounce: delivery.bounce,
    open_date: timeOut(delivery.openedAt),
    click_date: timeOut(delivery.clickedAt),
  };
}
