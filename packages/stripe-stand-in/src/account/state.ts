import type {
  CheckoutSession,
  Customer,
  Invoice,
  Metadata,
  PortalSession,
  Price,
  Product,
  StripeEvent,
  Subscription,
} from './objects.ts';

/** A session, with the order that Stripe remembers for it but does not show in it. */
export interface Checkout {
  session: CheckoutSession;
  order: { price: string; quantity: number; metadata: Metadata; trialDays?: number };
}

/** The first answer given under an idempotency key. */
export interface Replay {
  created: number;
  request: string;
  response: object;
}

export interface State {
  products: Map<string, Product>;
  prices: Map<string, Price>;
  customers: Map<string, Customer>;
  checkouts: Map<string, Checkout>;
  portalSessions: Map<string, PortalSession>;
  subscriptions: Map<string, Subscription>;
  invoices: Map<string, Invoice>;
  events: Map<string, StripeEvent>;
  replays: Map<string, Replay>;
}

export function emptyState(): State {
  return {
    products: new Map(),
    prices: new Map(),
    customers: new Map(),
    checkouts: new Map(),
    portalSessions: new Map(),
    subscriptions: new Map(),
    invoices: new Map(),
    events: new Map(),
    replays: new Map(),
  };
}
