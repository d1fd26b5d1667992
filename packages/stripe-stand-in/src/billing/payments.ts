import type { Account } from '../account/account.ts';
import { invalid } from '../account/errors.ts';
import type { Subscription } from '../account/objects.ts';
import { updateSubscription } from './events.ts';
import { charge, createInvoice, openInvoice } from './invoices.ts';
import { assertRunning, isOverdue } from './status.ts';

export function failPayment(account: Account, subscription: Subscription): Subscription {
  assertRunning(subscription);
  const invoice =
    openInvoice(account, subscription) ?? createInvoice(account, subscription, 'subscription_cycle');
  charge(account, invoice, 'payment_failed');
  return updateSubscription(account, subscription, { status: 'past_due', latest_invoice: invoice.id });
}

export function payInvoice(account: Account, subscription: Subscription): Subscription {
  const invoice = openInvoice(account, subscription);
  if (!invoice || !isOverdue(subscription)) throw invalid('The subscription has no invoice to pay.');
  charge(account, invoice, 'paid');
  return updateSubscription(account, subscription, { status: 'active' });
}
