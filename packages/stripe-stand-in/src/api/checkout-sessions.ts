import { z } from 'zod';
import { type Account, find, identity } from '../account/account.ts';
import { invalid } from '../account/errors.ts';
import type { CheckoutSession } from '../account/objects.ts';
import { priceOnSale } from '../billing/catalog.ts';
import { expireCheckout, findCheckout } from '../billing/checkout.ts';
import { DAY } from '../billing/periods.ts';
import { between, email, integer, mergeMetadata, metadata, nothing, text, url } from './params.ts';
import { route } from './route.ts';

const Create = z.strictObject({
  mode: z.literal('subscription'),
  line_items: z.tuple([z.strictObject({ price: text, quantity: between(1, 999_999) })]),
  success_url: url,
  cancel_url: url.optional(),
  customer: text.optional(),
  customer_email: email.optional(),
  client_reference_id: text.max(200).optional(),
  expires_at: integer.optional(),
  subscription_data: z.strictObject({ metadata, trial_period_days: between(1, 730).optional() }).optional(),
  metadata,
});

export const checkoutSessionRoutes = [
  route('POST /v1/checkout/sessions', Create, create),

  route(
    'GET /v1/checkout/sessions/:id',
    nothing,
    (account, _params, id) => findCheckout(account, id).session,
  ),

  route('POST /v1/checkout/sessions/:id/expire', nothing, (account, _params, id) =>
    expireCheckout(findCheckout(account, id).session),
  ),
];

function create(account: Account, params: z.output<typeof Create>): CheckoutSession {
  if (params.customer && params.customer_email) {
    throw invalid('Pass either customer or customer_email.', 'customer');
  }
  const [item] = params.line_items;
  const price = priceOnSale(account, item.price, 'line_items[0][price]');
  const trialDays = params.subscription_data?.trial_period_days;

  const base = identity(account, 'cs_test', 'checkout.session');
  const session: CheckoutSession = {
    ...base,
    amount_total: trialDays ? 0 : price.unit_amount * item.quantity,
    cancel_url: params.cancel_url ?? null,
    client_reference_id: params.client_reference_id ?? null,
    currency: price.currency,
    customer: params.customer ? find(account.customers, params.customer, 'customer').id : null,
    customer_details: null,
    customer_email: params.customer_email ?? null,
    expires_at: expiry(base.created, params.expires_at),
    metadata: mergeMetadata({}, params.metadata),
    mode: params.mode,
    payment_status: 'unpaid',
    status: 'open',
    subscription: null,
    success_url: params.success_url,
    url: `${account.publicUrl}/checkout/${base.id}`,
  };
  const order = { ...item, trialDays, metadata: mergeMetadata({}, params.subscription_data?.metadata) };
  account.checkouts.set(session.id, { session, order });
  return session;
}

function expiry(now: number, time = now + DAY): number {
  if (time >= now + 30 * 60 && time <= now + DAY) return time;
  throw invalid('A session expires between 30 minutes and 24 hours from now.', 'expires_at');
}
