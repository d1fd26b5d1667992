import { joinTags } from '../values/tags.ts';
import { type ExportRow, type Rows, writeCsv, writeJson } from './write-rows.ts';

export type SubscriberType =
  | 'unactivated'
  | 'regular'
  | 'premium'
  | 'gifted'
  | 'trialed'
  | 'churning'
  | 'past_due'
  | 'churned'
  | 'paused'
  | 'unpaid'
  | 'upcoming'
  | 'unsubscribed'
  | 'complained'
  | 'undeliverable'
  | 'removed'
  | 'blocked';

export interface ExportedSubscriber {
  id: string;
  secondaryId: number;
  emailAddress: string;
  type: SubscriberType;
  notes: string;
  tags: readonly string[];
  metadata: unknown;
  referrerUrl: string;
  utmSource: string;
  utmMedium: string;
  utmCampaign: string;
  ipAddress: string | null;
  createdAt: Date;
  confirmedAt: Date | null;
  unsubscribedAt: Date | null;
  unsubscriptionReason: string | null;
  complainedAt: Date | null;
  giftEndsAt: Date | null;
  stripeCustomerId: string | null;
}

/** Buttondown's columns in its order, then ours. */
export const SUBSCRIBER_COLUMNS = [
  'id',
  'secondary_id',
  'email',
  'notes',
  'subscriber_type',
  'referrer_url',
  'utm_source',
  'utm_medium',
  'utm_campaign',
  'creation_date',
  'ip_address',
  'subscription_date',
  'unsubscription_date',
  'tags',
  'metadata',
  'unsubscription_reason',
  'complaint_date',
  'gift_end_date',
  'stripe_customer_id',
] as const;

export type SubscriberColumn = (typeof SUBSCRIBER_COLUMNS)[number];

export interface SubscriberExportOptions {
  format: 'csv' | 'json';
  /** Only an export with every column is sure to import as it was. */
  columns?: readonly SubscriberColumn[];
}

export function writeSubscribers(
  subscribers: Rows<ExportedSubscriber>,
  options: SubscriberExportOptions,
): AsyncGenerator<string> {
  const { format, columns = SUBSCRIBER_COLUMNS } = options;
  async function* rows(): AsyncGenerator<ExportRow> {
    for await (const subscriber of subscribers) yield toRow(subscriber, format);
  }
  return format === 'csv' ? writeCsv(columns, rows()) : writeJson(columns, rows());
}

function toRow(subscriber: ExportedSubscriber, format: 'csv' | 'json'): Record<SubscriberColumn, unknown> {
  return {
    id: subscriber.id,
    secondary_id: subscriber.secondaryId,
    email: subscriber.emailAddress,
    notes: subscriber.notes,
    subscriber_type: subscriber.type,
    referrer_url: subscriber.referrerUrl,
    utm_source: subscriber.utmSource,
    utm_medium: subscriber.utmMedium,
    utm_campaign: subscriber.utmCampaign,
    creation_date: subscriber.createdAt,
    ip_address: subscriber.ipAddress,
    subscription_date: subscriber.confirmedAt,
    unsubscription_date: subscriber.unsubscribedAt,
    tags: format === 'csv' ? joinTags(subscriber.tags) : subscriber.tags,
    metadata: subscriber.metadata,
    unsubscription_reason: subscriber.unsubscriptionReason,
    complaint_date: subscriber.complainedAt,
    gift_end_date: subscriber.giftEndsAt,
    stripe_customer_id: subscriber.stripeCustomerId,
  };
}
