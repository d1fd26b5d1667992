import type { Account } from '../account/account.ts';
import { missing } from '../account/errors.ts';
import type { Subscription } from '../account/objects.ts';
import { recordEvent, updateSubscription } from './events.ts';
import { periodEnd } from './periods.ts';
import { assertRunning, hasEnded } from './status.ts';

export type Schedule = Pick<Subscription, 'cancel_at' | 'cancel_at_period_end' | 'canceled_at'>;

export function cancellationAt(account: Account, time: number | null): Schedule {
  return { cancel_at: time, cancel_at_period_end: false, canceled_at: time === null ? null : account.now() };
}

/** As in Stripe's flexible billing mode, the portal sets `cancel_at` and leaves `cancel_at_period_end` false. */
export function cancelInPortal(account: Account, subscription: Subscription): Subscription {
  assertRunning(subscription);
  if (subscription.cancel_at !== null) return subscription;
  return updateSubscription(account, subscription, cancellationAt(account, periodEnd(subscription)));
}

export function renewInPortal(account: Account, subscription: Subscription): Subscription {
  assertRunning(subscription);
  return updateSubscription(account, subscription, cancellationAt(account, null));
}

export function cancelNow(account: Account, subscription: Subscription, comment?: string): Subscription {
  // Stripe answers as if it had never existed, although it can still be retrieved.
  if (hasEnded(subscription)) throw missing(subscription.id);
  Object.assign(subscription, cancellationAt(account, null), { canceled_at: account.now() });
  return endSubscription(account, subscription, account.now(), comment);
}

export function endSubscription(
  account: Account,
  subscription: Subscription,
  time: number,
  comment?: string,
): Subscription {
  subscription.status = 'canceled';
  subscription.ended_at = time;
  subscription.cancellation_details = {
    reason: 'cancellation_requested',
    comment: comment ?? null,
    feedback: null,
    feedback_option: null,
  };
  recordEvent(account, 'customer.subscription.deleted', { object: subscription });
  return subscription;
}
