import * as queueDelivery from '../delivery/actions/queue.ts';
import { KINDS } from '../delivery/kinds.ts';
import * as recordEvent from '../external-event/actions/record.ts';
import type { EventType } from '../external-event/types.ts';
import type { Context } from '../kernel/context.ts';
import type { Origin } from '../kernel/origin.ts';
import { narrow } from '../kernel/selection.ts';
import type { SubscriberChunk } from './selection.ts';

/** Queues a mail for those who may get it, and records who had it sent. */
export async function queueMail(
  ctx: Context,
  chunk: SubscriberChunk,
  { event, origin, ...mail }: queueDelivery.Options & { event: EventType; origin: Origin },
): Promise<SubscriberChunk> {
  const recipients = await narrow(ctx, chunk, KINDS[mail.kind].consent);
  await queueDelivery.batchCall(ctx, recipients, { ...mail, automationId: origin.automationId });
  await recordEvent.batchCall(ctx, recipients, { type: event, origin, emailId: mail.emailId });
  return recipients;
}
