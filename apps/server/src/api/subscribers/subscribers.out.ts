import { formatId } from '@placket/core';
import type { EventType } from '@placket/core/external-event';
import { SubscriberType, type TaggedSubscriber, tagNames } from '@placket/core/subscriber';
import { z } from 'zod';
import { idOut, metadataOut, MetadataSchemaOut, timeOut, TimeSchemaOut } from '../fields.ts';

export const SubscriberSchemaOut = z
  .object({
    id: z.string(),
    secondary_id: z.int(),
    creation_date: TimeSchemaOut,
    email_address: z.string(),
    type: z.enum(SubscriberType),
    tags: z.array(z.string()),
    notes: z.string(),
    metadata: MetadataSchemaOut,
    source: z.string(),
    ip_address: z.string().nullable(),
    referrer_url: z.string(),
    referral_code: z.string().describe('Always empty: Placket has no referrals.'),
    utm_campaign: z.string(),
    utm_medium: z.string(),
    utm_source: z.string(),
    unsubscription_date: TimeSchemaOut.nullable(),
    unsubscription_reason: z.string().nullable(),
    unsubscription_source: z.string().nullable(),
    email_which_prompted_unsubscription_id: z.string().nullable(),
    undeliverability_date: TimeSchemaOut.nullable(),
    undeliverability_reason: z.string().nullable(),
    gift_subscription_end_date: TimeSchemaOut.nullable(),
    gift_subscription_message: z.string().nullable(),
    upgrade_date: TimeSchemaOut.nullable(),
    churn_date: TimeSchemaOut.nullable(),
    last_open_date: TimeSchemaOut.nullable(),
    last_click_date: TimeSchemaOut.nullable(),
    stripe_customer_id: z.string().nullable(),
    transitions: z.array(z.object({ date: TimeSchemaOut, type: z.string() })),
    email_transitions: z.array(
      z.object({ date: TimeSchemaOut, old_email_address: z.string(), new_email_address: z.string() }),
    ),
  })
  .meta({ id: 'Subscriber' });
export type SubscriberOut = z.output<typeof SubscriberSchemaOut>;

export function presentSubscriber(subscriber: TaggedSubscriber): SubscriberOut {
  return {
    id: formatId('subscriber', subscriber.id),
    secondary_id: subscriber.secondaryId,
    creation_date: subscriber.createdAt.toISOString(),
    email_address: subscriber.emailAddress,
    type: subscriber.type,
    tags: tagNames(subscriber),
    notes: subscriber.notes,
    metadata: metadataOut(subscriber.metadata),
    source: subscriber.source,
    ip_address: subscriber.ipAddress,
    referrer_url: subscriber.referrerUrl,
    referral_code: '',
    utm_campaign: subscriber.utmCampaign,
    utm_medium: subscriber.utmMedium,
    utm_source: subscriber.utmSource,
    unsubscription_date: timeOut(subscriber.unsubscribedAt),
    unsubscription_reason: subscriber.unsubscriptionReason,
    unsubscription_source: subscriber.unsubscriptionSource,
    email_which_prompted_unsubscription_id: idOut('email', subscriber.unsubscriptionEmailId),
    undeliverability_date: timeOut(subscriber.undeliverableAt),
    undeliverability_reason: subscriber.undeliverableReason,
    gift_subscription_end_date: timeOut(subscriber.giftEndsAt),
    gift_subscription_message: subscriber.giftMessage,
    upgrade_date: timeOut(subscriber.upgradedAt),
    churn_date: timeOut(subscriber.churnedAt),
    last_open_date: timeOut(subscriber.lastOpenAt),
    last_click_date: timeOut(subscriber.lastClickAt),
    stripe_customer_id: subscriber.stripeCustomerId,
    transitions: changesOf(subscriber, 'subscriber.type.changed').map(({ date, to }) => ({ date, type: to })),
    email_transitions: changesOf(subscriber, 'subscriber.changed_email').map(({ date, from, to }) => ({
      date,
      old_email_address: from,
      new_email_address: to,
    })),
  };
}

function changesOf({ changes }: TaggedSubscriber, type: EventType): Record<'date' | 'from' | 'to', string>[] {
  return changes
    .filter((event) => event.type === type)
    .map(({ createdAt, metadata }) => {
      const { old_value: from, new_value: to } = metadataOut(metadata);
      return { date: createdAt.toISOString(), from: String(from), to: String(to) };
    });
}
