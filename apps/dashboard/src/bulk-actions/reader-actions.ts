import { api, byReader, type Schemas } from '../api/client.ts';
import type { Area } from '../desk/who.ts';
import type { OptionField, Options } from '../forms/option-fields.tsx';
import type { SubscriberType } from '../subscribers/types.ts';
import { asText } from '../wording/text.ts';

export interface ReaderAction {
  type: Schemas['BulkActionInput']['type'];
  label: string;
  /** Says what will happen to `{readers}`. */
  sentence: string;
  /** What will happen to their paid subscriptions. */
  billing?: string;
  note?: string;
  fields?: OptionField[];
  fixed?: Options;
  area?: Area;
  isDangerous?: boolean;
  /** To whom one subscriber's page offers it. The server decides whether it applies. */
  suits?: (type: SubscriberType) => boolean;
  /** The API's way to do it to one subscriber, where it has one. */
  toOne?: (id: string, options: Options) => Promise<unknown>;
}

const among =
  (...types: SubscriberType[]) =>
  (type: SubscriberType) =>
    types.includes(type);
const except =
  (...types: SubscriberType[]) =>
  (type: SubscriberType) =>
    !types.includes(type);
const change = (id: string, body: Schemas['SubscriberUpdateInput']): Promise<unknown> =>
  api.PATCH('/v1/subscribers/{id_or_email}', { ...byReader(id), body });
const makeRegular = (id: string): Promise<unknown> => change(id, { type: 'regular' });

const pays = among('premium', 'trialed', 'past_due', 'unpaid');
const TAGS: OptionField[] = [{ name: 'tag_ids', label: 'Tags', kind: 'tags' }];

export const READER_ACTIONS: ReaderAction[] = [
  {
    type: 'apply_tags',
    label: 'Add tags',
    sentence: 'Add tags to {readers}',
    fields: TAGS,
    fixed: { action: 'add' },
  },
  {
    type: 'apply_tags',
    label: 'Remove tags',
    sentence: 'Remove tags from {readers}',
    fields: TAGS,
    fixed: { action: 'remove' },
  },
  {
    type: 'apply_metadata',
    label: 'Set custom fields',
    sentence: 'Set custom fields on {readers}',
    fields: [{ name: 'metadata', label: 'Fields', kind: 'pairs' }],
    fixed: { action: 'add' },
  },
  {
    type: 'apply_metadata',
    label: 'Remove custom fields',
    sentence: 'Remove custom fields from {readers}',
    fields: [{ name: 'metadata', label: 'Names of the fields', kind: 'words' }],
    fixed: { action: 'remove' },
  },
  {
    type: 'rename_metadata',
    label: 'Rename custom fields',
    sentence: 'Rename custom fields of {readers}',
    fields: [{ name: 'rename_mapping', label: 'Old names, each with its new name', kind: 'pairs' }],
  },
  {
    type: 'add_notes',
    label: 'Add a note',
    sentence: 'Add a note to {readers}',
    fields: [{ name: 'body', label: 'Note', kind: 'text', isRequired: true }],
  },
  {
    type: 'send_emails',
    label: 'Send an email',
    sentence: 'Send an email to {readers}',
    area: 'sending',
    fields: [{ name: 'email_id', label: 'Email', kind: 'email', isRequired: true }],
    suits: except('unactivated', 'unsubscribed', 'complained', 'undeliverable', 'removed', 'blocked'),
    toOne: (id, options) =>
      api.POST('/v1/subscribers/{id_or_email}/emails/{email_id}', {
        params: { path: { id_or_email: id, email_id: asText(options['email_id']) } },
      }),
  },
  {
    type: 'send_reminders',
    label: 'Remind to confirm',
    sentence: 'Remind {readers} to confirm',
    suits: among('unactivated'),
    toOne: (id) => api.POST('/v1/subscribers/{id_or_email}/send-reminder', byReader(id)),
  },
  {
    type: 'gift_subscribers',
    label: 'Give a paid subscription',
    sentence: 'Give {readers} a paid subscription for free',
    fields: [
      { name: 'message', label: 'Message', kind: 'text' },
      { name: 'end_date', label: 'Until (leave empty for good)', kind: 'date' },
    ],
    suits: among('regular', 'churned'),
    toOne: (id, { message, end_date: end }) =>
      change(id, {
        type: 'gifted',
        gift_subscription_message: asText(message) || null,
        gift_subscription_end_date: asText(end) || null,
      }),
  },
  {
    type: 'ungift_subscribers',
    label: 'End the gift',
    sentence: 'End the gift to {readers}',
    suits: among('gifted'),
    toOne: makeRegular,
  },
  {
    type: 'modify_stripe_subscriptions',
    label: 'Change the price',
    sentence: 'Change what {readers} will pay',
    billing: 'will move to this price',
    fields: [{ name: 'price_id', label: 'Price', kind: 'price', isRequired: true }],
    suits: pays,
  },
  {
    type: 'pause_stripe_subscriptions',
    label: 'Pause billing',
    sentence: 'Pause billing for {readers}',
    billing: 'will not be charged until you resume',
    fixed: { action: 'pause' },
    suits: pays,
  },
  {
    type: 'pause_stripe_subscriptions',
    label: 'Resume billing',
    sentence: 'Resume billing for {readers}',
    fixed: { action: 'resume' },
    suits: among('paused'),
  },
  {
    type: 'resubscribe_subscribers',
    label: 'Resubscribe',
    sentence: 'Put {readers} back on the list',
    note: 'Do this only for someone who has asked you to. Billing does not restart.',
    suits: among('unsubscribed'),
    toOne: makeRegular,
  },
  {
    type: 'reactivate_subscribers',
    label: 'Reactivate',
    sentence: 'Try to deliver to {readers} again',
    suits: among('undeliverable'),
    toOne: makeRegular,
  },
  {
    type: 'mark_subscribers_as_not_spammy',
    label: 'Mark as not spam',
    sentence: 'Unblock {readers}',
    suits: among('blocked'),
  },
  {
    type: 'unban_subscribers',
    label: 'Unban',
    sentence: 'Unban {readers}',
    note: 'Whoever had unsubscribed stays unsubscribed, and billing does not restart.',
    suits: among('removed'),
  },
  {
    type: 'cancel_stripe_subscriptions',
    label: 'Stop renewing',
    sentence: 'Stop billing {readers}',
    billing: 'will end when the paid period does',
    note: 'They stay on the list.',
    fixed: { when: 'period_end' },
    isDangerous: true,
    suits: pays,
  },
  {
    type: 'cancel_stripe_subscriptions',
    label: 'Cancel billing now',
    sentence: 'Stop billing {readers}',
    billing: 'will be cancelled',
    note: 'They stay on the list. Nothing is refunded.',
    fixed: { when: 'now' },
    isDangerous: true,
    suits: (type) => pays(type) || among('churning', 'paused')(type),
  },
  {
    type: 'unsubscribe_subscribers',
    label: 'Unsubscribe',
    sentence: 'Unsubscribe {readers}',
    billing: 'will stop renewing',
    fields: [{ name: 'reason', label: 'Reason (optional)', kind: 'line' }],
    isDangerous: true,
    suits: except('unsubscribed', 'complained', 'removed'),
    toOne: (id, { reason }) =>
      change(id, { type: 'unsubscribed', unsubscription_reason: asText(reason) || null }),
  },
  {
    type: 'ban_subscribers',
    label: 'Ban',
    sentence: 'Ban {readers}',
    billing: 'will be cancelled',
    note: 'They cannot sign up again until they are unbanned. Nothing is refunded.',
    isDangerous: true,
    suits: except('removed'),
    toOne: (id) => change(id, { type: 'removed' }),
  },
  {
    type: 'delete_subscribers',
    label: 'Delete',
    sentence: 'Delete {readers}',
    billing: 'will be cancelled',
    note: 'This cannot be undone. Nothing is refunded.',
    fields: [
      { name: 'hard', label: 'Erase their personal data now, rather than in 30 days', kind: 'switch' },
    ],
    isDangerous: true,
    suits: except(),
    toOne: (id, { hard }) =>
      api.DELETE('/v1/subscribers/{id_or_email}', {
        params: { path: { id_or_email: id }, query: { hard: String(hard === true) } },
      }),
  },
];
