// Everything that Placket's API answers and Buttondown's description does not allow for.

export const OPERATIONS = [
  'get /openapi.json',
  'get /docs',
  'get /emails/{id}/deliveries',
  'get /external_events',
  'get /bulk_actions',
  'post /bulk_actions/dry-run',
  'post /bulk_actions/{id}/cancel',
];

/** Any operation may refuse a bad key, a malformed or oversized request, or one that names something missing. */
export const STATUSES = [400, 401, 404, 413, 422, 503];

/** By the name of Buttondown's schema. */
export const FIELDS: Record<string, string[]> = {
  BulkAction: ['total', 'changed', 'skipped', 'error'],
  Newsletter: ['deny_list'],
  StripeSubscription: ['price_id', 'renews', 'is_paused', 'current_period_end', 'cancellation'],
  Subscriber: ['unsubscription_source', 'email_which_prompted_unsubscription_id'],
};

export const ENUM_VALUES: Record<string, string[]> = {
  UpdateSubscriberErrorCode: ['subscriber_suppressed'],
  SubscriberInputValidationErrorCode: ['subscriber_type_invalid'],
  BulkActionStatus: ['cancelled'],
  CreatePriceErrorCode: ['stripe_refused'],
  SegmentErrorCode: ['filter_invalid', 'filter_invalid__field', 'filter_invalid__tag'],
  EmailListErrorCode: ['invalid_ordering'],
};

export const FILTER_FIELDS = ['subscriber.email', 'subscriber.type', 'subscriber.confirmation_date'];

/** Refusals that come before any one operation. */
export const ERROR_CODES = ['version_unsupported'];
