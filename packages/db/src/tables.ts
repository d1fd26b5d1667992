import * as models from './generated/client.ts';

/** Every table, with the type of its rows. */
export interface Rows {
  api_keys: models.ApiKey;
  bulk_action_batches: models.BulkActionBatch;
  bulk_actions: models.BulkAction;
  counters: models.Counter;
  deleted_subscribers: models.DeletedSubscriber;
  deliveries: models.Delivery;
  emails: models.Email;
  external_events: models.ExternalEvent;
  idempotent_requests: models.IdempotentRequest;
  install_keys: models.InstallKey;
  jobs: models.Job;
  newsletters: models.Newsletter;
  notes: models.Note;
  notices: models.Notice;
  prices: models.Price;
  rate_limits: models.RateLimit;
  segments: models.Segment;
  stripe_events: models.StripeEvent;
  stripe_subscriptions: models.StripeSubscription;
  subscriber_tags: models.SubscriberTag;
  subscribers: models.Subscriber;
  suppressions: models.Suppression;
  tags: models.Tag;
  users: models.User;
}

export type Table = keyof Rows;
