import type { Account } from '../account/account.ts';
import type { Subscription } from '../account/objects.ts';
import { endSubscription } from './cancellation.ts';
import { updateSubscription } from './events.ts';
import { charge, createInvoice } from './invoices.ts';
import { itemsWith, periodEnd, periodFrom } from './periods.ts';
import { assertRunning, endsThisPeriod, isOverdue } from './status.ts';

/** Does now what Stripe would do when the current period runs out. */
export function endPeriod(account: Account, subscription: Subscription): Subscription {
  assertRunning(subscription);
  const end = periodEnd(subscription);
  if (endsThisPeriod(subscription)) {
    return endSubscription(account, subscription, subscription.cancel_at ?? end);
  }

  const resumesAt = subscription.pause_collection?.resumes_at ?? Infinity;
  const pause = resumesAt <= end ? null : subscription.pause_collection;
  const invoice = pause ? undefined : createInvoice(account, subscription, 'subscription_cycle');
  updateSubscription(account, subscription, {
    items: itemsWith(subscription, periodFrom(end, subscription.items.data[0].price)),
    latest_invoice: invoice?.id ?? subscription.latest_invoice,
    pause_collection: pause,
    status: subscription.status === 'trialing' ? 'active' : subscription.status,
  });
  if (invoice) charge(account, invoice, isOverdue(subscription) ? 'payment_failed' : 'paid');
  return subscription;
}
