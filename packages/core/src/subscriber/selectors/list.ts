import { type Newsletter, type Sql, sql } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import type { Page, Paging } from '../../kernel/page.ts';
import { pageOf, parseOrdering } from '../../kernel/page-of.ts';
import { loadTagged, type TaggedSubscriber } from './get.ts';
import { matching, type SubscriberFilter } from './matching.ts';

const ORDERINGS: Record<string, Sql> = {
  churn_date: sql`churned_at`,
  creation_date: sql`created_at`,
  email_address: sql`email_address`,
  notes: sql`notes`,
  referrer_url: sql`referrer_url`,
  secondary_id: sql`secondary_id`,
  source: sql`source`,
  type: sql`type::text`,
  unsubscription_date: sql`unsubscribed_at`,
  upgrade_date: sql`upgraded_at`,
  utm_campaign: sql`utm_campaign`,
  utm_medium: sql`utm_medium`,
  utm_source: sql`utm_source`,
};

/** `ordering` is a field or `metadata:<key>`, with a leading `-` for descending. */
export async function listSubscribers(
  ctx: Context,
  { id: newsletterId }: Newsletter,
  { filter, ordering, paging }: { filter: SubscriberFilter; ordering: string; paging: Paging },
): Promise<Page<TaggedSubscriber>> {
  const key = /^-?metadata:(.+)$/.exec(ordering)?.[1];
  const order = parseOrdering(
    ordering,
    key ? { [`metadata:${key}`]: sql`metadata -> ${key}::text` } : ORDERINGS,
  );

  return pageOf(ctx, await matching(ctx, newsletterId, filter), { order, paging }, (ids) =>
    loadTagged(ctx, { newsletterId, id: { in: ids } }),
  );
}
