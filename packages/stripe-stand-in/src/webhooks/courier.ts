import type { Account } from '../account/account.ts';
import type { StripeEvent } from '../account/objects.ts';
import { type Endpoint, postEvent } from './post-event.ts';

export interface Webhook extends Endpoint {
  /** With `false`, events are held until `deliver` is called. */
  automatic?: boolean;
}

export interface Courier {
  setWebhook(webhook: Webhook): void;
  enqueue(event: StripeEvent): void;
  deliver(events?: StripeEvent[]): Promise<number[]>;
  /** Drops every post that is waiting or under way. The events stay undelivered. */
  abandon(): void;
}

const AT_ONCE = 4;
const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 30_000;

export function createCourier(account: Account): Courier {
  const failuresOfDue = new Map<StripeEvent, number>();
  const retries = new Set<NodeJS.Timeout>();
  let webhook: Webhook | undefined;
  let round = new AbortController();
  let underWay = 0;

  function setWebhook(next: Webhook): void {
    abandon();
    webhook = next;
    for (const event of undelivered()) enqueue(event);
  }

  function enqueue(event: StripeEvent, failures = 0): void {
    if (!webhook || webhook.automatic === false) return;
    failuresOfDue.set(event, failures);
    postDue();
  }

  function postDue(): void {
    for (const [event, failures] of failuresOfDue) {
      if (underWay >= AT_ONCE) return;
      failuresOfDue.delete(event);
      if (event.pending_webhooks > 0) void postOrRetry(event, failures);
    }
  }

  async function postOrRetry(event: StripeEvent, failures: number): Promise<void> {
    const { signal } = round;
    underWay += 1;
    await post(event);
    underWay -= 1;
    if (event.pending_webhooks > 0 && !signal.aborted) retryLater(event, failures);
    postDue();
  }

  function retryLater(event: StripeEvent, failures: number): void {
    const wait = Math.min(FIRST_RETRY_MS * 2 ** failures, LONGEST_RETRY_MS);
    const timer = setTimeout(() => {
      retries.delete(timer);
      enqueue(event, failures + 1);
    }, wait);
    retries.add(timer);
  }

  async function post(event: StripeEvent): Promise<number> {
    if (!webhook) throw new Error('The stand-in Stripe has no webhook to deliver to.');
    const status = await postEvent(webhook, event, account.now(), round.signal);
    const stored = account.events.get(event.id);
    if (stored && status >= 200 && status < 300) {
      stored.pending_webhooks = 0;
      account.onChange();
    }
    return status;
  }

  async function deliver(events = undelivered()): Promise<number[]> {
    const statuses = [];
    for (const event of events) statuses.push(await post(event));
    return statuses;
  }

  function undelivered(): StripeEvent[] {
    return [...account.events.values()].filter((event) => event.pending_webhooks > 0);
  }

  function abandon(): void {
    round.abort();
    round = new AbortController();
    for (const timer of retries) clearTimeout(timer);
    retries.clear();
    failuresOfDue.clear();
  }

  return { setWebhook, enqueue, deliver, abandon };
}
