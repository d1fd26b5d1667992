import { invalid } from '../account/errors.ts';
import type { Subscription } from '../account/objects.ts';
import { periodEnd } from './periods.ts';

export function hasEnded({ status }: Subscription): boolean {
  return status === 'canceled' || status === 'incomplete_expired';
}

export function isOverdue({ status }: Subscription): boolean {
  return status === 'past_due' || status === 'unpaid' || status === 'incomplete';
}

/** Whether its periods follow one another, which they do not before the first payment or in a pause. */
export function isRunning(subscription: Subscription): boolean {
  return !hasEnded(subscription) && subscription.status !== 'incomplete' && subscription.status !== 'paused';
}

export function endsThisPeriod(subscription: Subscription): boolean {
  return subscription.cancel_at !== null && subscription.cancel_at <= periodEnd(subscription);
}

export function assertRunning(subscription: Subscription): void {
  if (!isRunning(subscription)) throw invalid(`The subscription is ${subscription.status}.`);
}
