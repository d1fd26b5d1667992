import { type Account, find } from '../account/account.ts';
import { invalid } from '../account/errors.ts';
import type { CheckoutSession, Subscription } from '../account/objects.ts';
import type { Checkout } from '../account/state.ts';
import { payingCustomer } from './customers.ts';
import { recordEvent } from './events.ts';
import { startSubscription } from './start-subscription.ts';

/** Nothing here runs on a timer, so a session expires when it is next looked at. */
export function findCheckout(account: Account, id: string): Checkout {
  const checkout = find(account.checkouts, id);
  const { session } = checkout;
  if (session.status === 'open' && session.expires_at <= account.now()) expireCheckout(session);
  return checkout;
}

export function expireCheckout(session: CheckoutSession): CheckoutSession {
  assertOpen(session);
  session.status = 'expired';
  session.url = null;
  return session;
}

export function completeCheckout(
  account: Account,
  { session, order }: Checkout,
  email?: string,
): Subscription {
  assertOpen(session);
  const customer = payingCustomer(account, session.customer, email ?? session.customer_email);
  const subscription = startSubscription(account, {
    ...order,
    customer,
    price: find(account.prices, order.price),
    status: order.trialDays ? 'trialing' : 'active',
  });

  session.customer = customer.id;
  session.customer_details = { email: customer.email };
  session.payment_status = order.trialDays ? 'no_payment_required' : 'paid';
  session.status = 'complete';
  session.subscription = subscription.id;
  session.url = null;
  recordEvent(account, 'checkout.session.completed', { object: session });
  return subscription;
}

export function successUrl(session: CheckoutSession): string {
  return session.success_url.replaceAll('{CHECKOUT_SESSION_ID}', session.id);
}

function assertOpen({ status }: CheckoutSession): void {
  if (status !== 'open') throw invalid(`This checkout is ${status}.`);
}
