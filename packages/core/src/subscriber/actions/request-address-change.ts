import * as queueDelivery from '../../delivery/actions/queue.ts';
import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { count } from '../../kernel/selection.ts';
import type { Link } from '../../link/selectors/open.ts';
import { isDenied } from '../../newsletter/deny-list.ts';
import * as admitRequest from '../../rate-limit/actions/admit.ts';
import { isSuppressed } from '../../suppression/selectors/find.ts';
import { byAddress } from '../selection.ts';

/** Mails a reader's new address a link that makes the change. It returns nothing, so as not to show who reads. */
export async function call(
  ctx: Context,
  { newsletter, subscriber }: Link,
  request: { emailAddress: string; ipAddress: string },
): Promise<void> {
  const { emailAddress: to } = request;
  if (!(await admitRequest.call(ctx, { ...request, newsletterId: newsletter.id }))) return;

  const isTaken = (await count(ctx, byAddress(newsletter.id, to))) > 0;
  if (isTaken || isDenied(newsletter, to) || (await isSuppressed(ctx, newsletter.id, to))) return;
  await queueDelivery.call(ctx, subscriber, { kind: 'address_change', to });
}

export const batchCall = oneByOne(call);
