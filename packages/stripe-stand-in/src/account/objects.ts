// Fields are picked from the SDK's types, so one that Stripe renames or moves stops compiling.
import type Stripe from 'stripe';

type Resource<
  Full extends Record<'id' | 'object' | 'created' | 'livemode', unknown>,
  Field extends keyof Full,
> = Pick<Full, 'id' | 'object' | 'created' | 'livemode' | Field>;

export type Metadata = Stripe.Metadata;
export type Status = Stripe.Subscription.Status;

export type List<Item> = Pick<Stripe.ApiList<Item>, 'object' | 'data' | 'has_more' | 'url'>;

export type Product = Resource<Stripe.Product, 'active' | 'description' | 'metadata' | 'name' | 'updated'>;

export type Price = Resource<Stripe.Price, 'active' | 'currency' | 'metadata' | 'nickname' | 'type'> & {
  product: string;
  recurring: Pick<Stripe.Price.Recurring, 'interval' | 'interval_count'> | null;
  unit_amount: NonNullable<Stripe.Price['unit_amount']>;
};

export type Customer = Resource<Stripe.Customer, 'description' | 'email' | 'metadata' | 'name'>;

export type SubscriptionItem = Pick<
  Stripe.SubscriptionItem,
  'id' | 'object' | 'created' | 'current_period_start' | 'current_period_end' | 'subscription'
> & { price: Price; quantity: number };

export type Subscription = Resource<
  Stripe.Subscription,
  | 'cancel_at'
  | 'cancel_at_period_end'
  | 'canceled_at'
  | 'cancellation_details'
  | 'currency'
  | 'ended_at'
  | 'metadata'
  | 'pause_collection'
  | 'start_date'
  | 'status'
  | 'trial_end'
  | 'trial_start'
> & {
  customer: string;
  items: List<SubscriptionItem> & { data: [SubscriptionItem] };
  latest_invoice: string | null;
};

export type Invoice = Resource<
  Stripe.Invoice,
  | 'amount_due'
  | 'amount_paid'
  | 'attempt_count'
  | 'billing_reason'
  | 'currency'
  | 'customer_email'
  | 'parent'
  | 'status'
> & { customer: string };

export type CheckoutSession = Resource<
  Stripe.Checkout.Session,
  | 'amount_total'
  | 'cancel_url'
  | 'client_reference_id'
  | 'currency'
  | 'customer_email'
  | 'expires_at'
  | 'metadata'
  | 'mode'
  | 'payment_status'
  | 'status'
  | 'url'
> & {
  customer: string | null;
  customer_details: Pick<Stripe.Checkout.Session.CustomerDetails, 'email'> | null;
  subscription: string | null;
  success_url: string;
};

export type PortalSession = Resource<Stripe.BillingPortal.Session, 'customer' | 'return_url' | 'url'>;

export type StripeEvent = Resource<Stripe.Event, 'api_version' | 'pending_webhooks' | 'type'> & {
  data: { object: CheckoutSession | Invoice | Subscription; previous_attributes?: object };
};
