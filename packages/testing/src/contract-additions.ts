// Everything that Placket's API answers and Buttondown's description does not allow for.

export const OPERATIONS = ['get /openapi.json', 'get /docs', 'get /emails/{id}/deliveries'];

/** Any operation may refuse a bad key, a malformed request or an oversized one. */
export const STATUSES = [400, 401, 413, 422];

/** By the name of Buttondown's schema. */
export const FIELDS: Record<string, string[]> = {
  Subscriber: ['unsubscription_source', 'email_which_prompted_unsubscription_id'],
};

export const ENUM_VALUES: Record<string, string[]> = {
  UpdateSubscriberErrorCode: ['subscriber_suppressed'],
  SubscriberInputValidationErrorCode: ['subscriber_type_invalid'],
  EmailListErrorCode: ['invalid_ordering'],
};

/** Refusals that come before any one operation. */
export const ERROR_CODES = ['version_unsupported'];
