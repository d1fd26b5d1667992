// Each table maps a state to the states that may follow it. The triggers enforce it and the actions read it.
import type { DeliveryStatus, EmailStatus, SubscriberType } from '../packages/db/src/generated/enums.ts';

export type Transitions<State extends string> = Readonly<Partial<Record<State, readonly State[]>>>;

export const subscriberTransitions: Transitions<SubscriberType> = {
  unactivated: ['regular', 'unsubscribed'],
  regular: ['unsubscribed'],
  unsubscribed: ['regular'],
};

export const emailTransitions: Transitions<EmailStatus> = {
  draft: ['about_to_send'],
  about_to_send: ['draft', 'in_flight'],
  in_flight: ['sent'],
};

export const deliveryTransitions: Transitions<DeliveryStatus> = {
  queued: ['sending', 'skipped'],
  sending: ['sent', 'failed', 'uncertain', 'queued'],
  // A worker that was given up for dead may still report what happened.
  uncertain: ['sent', 'failed'],
};

export function statesLeadingTo<State extends string>(table: Transitions<State>, target: State): State[] {
  const isState = (name: string): name is State => name in table;
  return Object.keys(table)
    .filter(isState)
    .filter((state) => table[state]?.includes(target));
}
