import { isEqual, pickBy } from 'es-toolkit';
import type Stripe from 'stripe';
import { type Account, identity, insert } from '../account/account.ts';
import type { StripeEvent, Subscription } from '../account/objects.ts';

const API_VERSION: typeof Stripe.API_VERSION = '2026-12-16.endive';

export function recordEvent(account: Account, type: StripeEvent['type'], data: StripeEvent['data']): void {
  const event = insert(account.events, {
    ...identity(account, 'evt', 'event'),
    api_version: API_VERSION,
    type,
    data: structuredClone(data),
    pending_webhooks: 1,
  });
  account.onChange();
  account.onEvent(event);
}

/** Applies the changes, and announces them unless they change nothing. */
export function updateSubscription(
  account: Account,
  subscription: Subscription,
  changes: Partial<Subscription>,
): Subscription {
  const previous = pickBy(
    subscription,
    (value, field) => field in changes && !isEqual(value, changes[field]),
  );
  if (Object.keys(previous).length === 0) return subscription;

  Object.assign(subscription, changes);
  recordEvent(account, 'customer.subscription.updated', {
    object: subscription,
    previous_attributes: previous,
  });
  return subscription;
}
