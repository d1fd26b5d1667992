import { formatId } from '@placket/core';
import { SubscriberType, type TaggedSubscriber } from '@placket/core/subscriber';
import { z } from 'zod';
import { metadataOut, MetadataSchemaOut, timeOut, TimeSchemaOut } from '../fields.ts';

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
    tags: subscriber.tags.map(({ name }) => name),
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
    email_which_prompted_unsubscription_id:
      subscriber.unsubscriptionEmailId && formatId('email', subscriber.unsubscriptionEmailId),
  };
}
