import { type Newsletter, sql, type Subscriber, type Tag } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import { found } from '../../kernel/errors.ts';
import { parseId } from '../../kernel/ids.ts';
import { lock } from '../../kernel/selection.ts';
import { EmailAddressSchema } from '../../kernel/values.ts';
import type { SubscriberId } from '../selection.ts';

export type TaggedSubscriber = Subscriber & { tags: Tag[] };

/** Finds a subscriber by id or by address. */
export async function getSubscriber(
  ctx: Context,
  newsletter: Newsletter,
  reference: string,
): Promise<TaggedSubscriber> {
  const id = parseId('subscriber', reference);
  const where = id ? { id } : { emailAddress: EmailAddressSchema.safeParse(reference).data ?? '' };
  return found((await loadTagged(ctx, { newsletterId: newsletter.id, ...where }))[0], 'subscriber');
}

export async function reload(ctx: Context, { id, newsletterId }: SubscriberId): Promise<TaggedSubscriber> {
  return found((await loadTagged(ctx, { newsletterId, id }))[0], 'subscriber');
}

/** For an action that goes on to decide something from the row. */
export async function lockSubscriberByAddress(
  ctx: Context,
  newsletterId: string,
  address: string,
): Promise<Subscriber> {
  const { ids } = await lock(ctx, {
    table: 'subscribers',
    newsletterId,
    where: sql`email_address = ${address}`,
  });
  return reload(ctx, { newsletterId, id: found(ids[0], 'subscriber') });
}

export async function loadTagged(
  ctx: Context,
  where: { newsletterId: string; id?: string | { in: string[] }; emailAddress?: string },
): Promise<TaggedSubscriber[]> {
  const rows = await ctx.db.subscriber.findMany({
    where,
    include: { tags: { select: { tag: true }, orderBy: { tag: { name: 'asc' } } } },
  });
  return rows.map((row) => ({ ...row, tags: row.tags.map(({ tag }) => tag) }));
}
