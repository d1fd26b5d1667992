import {
  ColorSchema,
  EmailAddressSchema,
  LineSchema,
  MetadataSchema,
  TextSchema,
  WebUrlSchema,
} from '@placket/core';
import { DenyListSchema, type NewsletterFields } from '@placket/core/newsletter';
import { z } from 'zod';
import { omissible, unsupported } from '../fields.ts';

const UsernameSchema = z.string().max(200).toLowerCase();
const NameSchema = LineSchema(200).trim().min(1);
const DescriptionSchema = TextSchema(2000);
const OptionalAddressSchema = z.union(
  [z.literal(''), EmailAddressSchema],
  'This must be empty or an email address.',
);
const TimezoneSchema = z.string().refine(isTimezone, 'This is not a time zone such as Europe/Paris.');

const EMPTY_ONLY = [
  'announcement_bar_background_color',
  'announcement_bar_text',
  'css',
  'custom_email_template',
  'domain',
  'email_domain',
  'footer',
  'header',
  'icon',
  'icon_alt_text',
  'image',
  'web_css',
  ...[
    'churn_email',
    'gift_subscription_email',
    'gift_unsubscription_email',
    'premium_confirmation_email',
    'expired_trial_notification',
  ].flatMap((mail) => ['body', 'subject', 'template'].map((part) => `custom_${mail}_${part}`)),
  ...['confirmation', 'confirmation_reminder', 'confirmed'].flatMap((mail) =>
    ['subject', 'text'].map((part) => `custom_subscription_${mail}_email_${part}`),
  ),
  'custom_subscription_confirmation_email_template',
];

const UpdateSchema = z.strictObject({
  username: omissible(UsernameSchema),
  name: omissible(NameSchema),
  description: omissible(DescriptionSchema),
  from_name: omissible(LineSchema(200)),
  email_address: omissible(OptionalAddressSchema).describe('The From address.'),
  reply_to_address: omissible(OptionalAddressSchema),
  tint_color: omissible(ColorSchema),
  timezone: omissible(TimezoneSchema),
  subscription_redirect_url: omissible(WebUrlSchema),
  subscription_confirmation_redirect_url: omissible(WebUrlSchema),
  metadata: omissible(MetadataSchema),
  deny_list: omissible(DenyListSchema).describe('Addresses and domains whose signups are blocked.'),

  ...Object.fromEntries(EMPTY_ONLY.map((field) => [field, unsupported('')])),
  announcement_bar_visibility: unsupported('disabled'),
  archive_theme: unsupported('modern'),
  auditing_mode: unsupported('disabled'),
  email_theme_configuration: unsupported({}),
  enabled_features: unsupported([]),
  locale: unsupported('en'),
  socials: unsupported([]),
  template: unsupported('modern'),
  test_mode: unsupported(false),
  theme_configuration: unsupported({}),
});

export const NewsletterUpdateSchemaIn = UpdateSchema.meta({
  id: 'NewsletterUpdateInput',
  example: { tint_color: '#B4432B' },
}).transform(toFields);
export type NewsletterUpdateIn = z.output<typeof NewsletterUpdateSchemaIn>;

export const NewsletterSchemaIn = UpdateSchema.extend({
  username: UsernameSchema,
  name: NameSchema,
  description: DescriptionSchema,
})
  .meta({
    id: 'NewsletterInput',
    example: { username: 'field-notes', name: 'Field Notes', description: 'Weekly.' },
  })
  .transform((input) => ({ ...toFields(input), username: input.username, name: input.name }));
export type NewsletterIn = z.output<typeof NewsletterSchemaIn>;

function toFields(input: z.output<typeof UpdateSchema>): Partial<NewsletterFields> {
  return {
    username: input.username,
    name: input.name,
    description: input.description,
    fromName: input.from_name,
    fromAddress: input.email_address,
    replyToAddress: input.reply_to_address,
    tintColor: input.tint_color,
    timezone: input.timezone,
    signupRedirectUrl: input.subscription_redirect_url,
    confirmationRedirectUrl: input.subscription_confirmation_redirect_url,
    metadata: input.metadata,
    denyList: input.deny_list,
  };
}

function isTimezone(timeZone: string): boolean {
  try {
    return /^[a-z]/i.test(new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone);
  } catch {
    return false;
  }
}
