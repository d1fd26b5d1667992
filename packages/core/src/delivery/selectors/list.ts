import type { Delivery, DeliveryStatus, Email } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import { type Page, type Paging, windowOf } from '../../kernel/page.ts';

export async function listDeliveries(
  ctx: Context,
  email: Email,
  { statuses, paging }: { statuses?: DeliveryStatus[]; paging: Paging },
): Promise<Page<Delivery>> {
  const where = { newsletterId: email.newsletterId, emailId: email.id, status: statuses && { in: statuses } };
  return {
    rows: await ctx.db.delivery.findMany({ where, orderBy: { id: 'asc' }, ...windowOf(paging) }),
    count: await ctx.db.delivery.count({ where }),
  };
}
