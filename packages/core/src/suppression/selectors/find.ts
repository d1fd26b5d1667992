import type { Suppression } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import { type Listed, whereOf } from '../../kernel/selection.ts';
import { hashAddress } from '../address-hash.ts';

/** What is remembered of these subscribers' present addresses. */
export async function suppressionsOf(
  ctx: Context,
  subscribers: Listed<'subscribers'>,
): Promise<(Suppression & { subscriberId: string })[]> {
  const { newsletterId } = subscribers;
  const rows = await ctx.db.$queryRaw<{ id: string; address: string }[]>`
    SELECT id, email_address AS address FROM subscribers WHERE ${whereOf(subscribers)}`;
  const owners = new Map(rows.map(({ id, address }) => [hashAddress(ctx, newsletterId, address), id]));

  const suppressions = await ctx.db.suppression.findMany({
    where: { newsletterId, addressHash: { in: [...owners.keys()] } },
  });
  return suppressions.map((one) => ({ ...one, subscriberId: owners.get(one.addressHash) ?? '' }));
}
