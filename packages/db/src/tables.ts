import * as models from './generated/client.ts';

/** Every table, with the type of its rows. */
export interface Rows {
  api_keys: models.ApiKey;
  automation_attempts: models.AutomationAttempt;
  automations: models.Automation;
  bulk_action_batches: models.BulkActionBatch;
  bulk_actions: models.BulkAction;
  counters: models.Counter;
  deleted_subscribers: models.DeletedSubscriber;
  deliveries: models.Delivery;
  email_revisions: models.EmailRevision;
  emails: models.Email;
  external_events: models.ExternalEvent;
  feedback_receipts: models.FeedbackReceipt;
  idempotent_requests: models.IdempotentRequest;
  images: models.Image;
  install_keys: models.InstallKey;
  jobs: models.Job;
  newsletters: models.Newsletter;
  notes: models.Note;
  notices: models.Notice;
  prices: models.Price;
  rate_limits: models.RateLimit;
  segments: models.Segment;
  snippets: models.Snippet;
  stripe_events: models.StripeEvent;
  stripe_subscriptions: models.StripeSubscription;
  subscriber_tags: models.SubscriberTag;
  subscribers: models.Subscriber;
  suppressions: models.Suppression;
  tags: models.Tag;
  tallies: models.Tally;
  users: models.User;
  webhook_attempts: models.WebhookAttempt;
  webhooks: models.Webhook;
}

export type Table = keyof Rows;
