import type { Subscriber } from '@placket/db';
import type { Context } from '../kernel/context.ts';
import type { Metadata } from '../kernel/values.ts';
import type { SubscriberChunk } from './selection.ts';

type Optional = 'notes' | 'ipAddress' | 'referrerUrl' | 'utmCampaign' | 'utmMedium' | 'utmSource';

export interface NewSubscriber extends Partial<Pick<Subscriber, Optional>> {
  emailAddress: string;
  /** Where they signed up, in Buttondown's words. */
  source: 'admin' | 'api' | 'embedded_form' | 'import' | 'organic' | 'user';
  isConfirmed?: boolean;
  metadata?: Metadata;
}

/** One statement for any number of rows. An address that another transaction just took is passed over. */
export async function insertSubscribers(
  ctx: Context,
  newcomers: readonly NewSubscriber[],
  { newsletterId, firstNumber }: { newsletterId: string; firstNumber: number },
): Promise<SubscriberChunk> {
  const now = ctx.clock.now();
  const rows = newcomers.map((fields, index) => ({
    secondary_id: firstNumber + index,
    email_address: fields.emailAddress,
    type: fields.isConfirmed ? 'regular' : 'unactivated',
    confirmed_at: fields.isConfirmed ? now : null,
    source: fields.source,
    notes: fields.notes ?? '',
    metadata: fields.metadata ?? {},
    ip_address: fields.ipAddress,
    referrer_url: fields.referrerUrl ?? '',
    utm_campaign: fields.utmCampaign ?? '',
    utm_medium: fields.utmMedium ?? '',
    utm_source: fields.utmSource ?? '',
  }));

  const inserted = await ctx.db.$queryRaw<{ id: string }[]>`
    INSERT INTO subscribers (newsletter_id, created_at, secondary_id, email_address, type, confirmed_at, source,
      notes, metadata, ip_address, referrer_url, utm_campaign, utm_medium, utm_source)
    SELECT ${newsletterId}::uuid, ${now}, secondary_id, email_address, type, confirmed_at, source,
      notes, metadata, ip_address, referrer_url, utm_campaign, utm_medium, utm_source
    FROM jsonb_populate_recordset(NULL::subscribers, ${JSON.stringify(rows)}::jsonb)
    ON CONFLICT (newsletter_id, email_address) DO NOTHING
    RETURNING id`;

  // Rows that are not yet committed are as good as locked.
  return { table: 'subscribers', newsletterId, ids: inserted.map(({ id }) => id), lockedIn: ctx.scope };
}
