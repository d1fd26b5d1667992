/** Buttondown's names, with ours in the same style where it has none. */
export const EVENT_TYPES = [
  'email.created',
  'email.send.started',
  'email.sent',
  'email.status.changed',
  'email.updated',
  'subscriber.changed_email',
  'subscriber.confirmed',
  'subscriber.created',
  'subscriber.deleted',
  'subscriber.resubscribed',
  'subscriber.tags.changed',
  'subscriber.type.changed',
  'subscriber.unsubscribed',
  'subscriber.updated',
] as const;

export type EventType = (typeof EVENT_TYPES)[number];
