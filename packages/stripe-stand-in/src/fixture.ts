import { afterAll, beforeEach } from '@jest/globals';
import Stripe from 'stripe';
import { startStripe, type StripeStandIn } from './start.ts';

export const secretKey = 'sk_test_stand_in';

export function seconds(date: string): number {
  return Date.parse(date) / 1000;
}

export function clientFor({ url }: StripeStandIn, key = secretKey): Stripe {
  const { hostname: host, port } = new URL(url);
  return new Stripe(key, { host, port, protocol: 'http', telemetry: false, maxNetworkRetries: 0 });
}

/** For this package's own tests: a stand-in that is empty, on 31 January 2027, at the start of each. */
export async function useStandIn(): Promise<{
  standIn: StripeStandIn;
  stripe: Stripe;
  clock: { now: number };
}> {
  const clock = { now: 0 };
  const standIn = await startStripe({ secretKey, now: () => new Date(clock.now * 1000) });
  beforeEach(() => {
    clock.now = seconds('2027-01-31');
    standIn.reset();
  });
  afterAll(() => standIn.stop());
  return { standIn, stripe: clientFor(standIn), clock };
}

export function givenPrice(
  stripe: Stripe,
  fields?: Partial<Stripe.PriceCreateParams>,
): Promise<Stripe.Price> {
  return stripe.prices.create({
    currency: 'usd',
    unit_amount: 700,
    recurring: { interval: 'month' },
    product_data: { name: 'The Weekly' },
    ...fields,
  });
}

export async function givenCheckout(
  stripe: Stripe,
  fields?: Stripe.Checkout.SessionCreateParams,
  priceFields?: Partial<Stripe.PriceCreateParams>,
): Promise<Stripe.Checkout.Session> {
  const price = await givenPrice(stripe, priceFields);
  return stripe.checkout.sessions.create({
    mode: 'subscription',
    line_items: [{ price: price.id, quantity: 1 }],
    success_url: 'https://letters.example/thanks?session={CHECKOUT_SESSION_ID}',
    cancel_url: 'https://letters.example/plans',
    ...fields,
  });
}
