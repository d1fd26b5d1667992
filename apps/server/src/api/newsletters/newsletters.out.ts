import { formatId } from '@placket/core';
import type { Newsletter } from '@placket/core/newsletter';
import { z } from 'zod';
import { metadataOut, MetadataSchemaOut, TimeSchemaOut } from '../fields.ts';

const NIL_UUID = '00000000-0000-0000-0000-000000000000';

export const NewsletterSchemaOut = z
  .object({
    id: z.string(),
    creation_date: TimeSchemaOut,
    api_key: z
      .string()
      .describe('Keys are stored hashed, so this is real on creation and the nil UUID afterwards.'),
    username: z.string(),
    name: z.string(),
    description: z.string(),
    from_name: z.string(),
    email_address: z.string(),
    reply_to_address: z.string(),
    tint_color: z.string(),
    timezone: z.string(),
    subscription_redirect_url: z.string(),
    subscription_confirmation_redirect_url: z.string(),
    metadata: MetadataSchemaOut,
    deny_list: z.array(z.string()),
  })
  .meta({ id: 'Newsletter' });
export type NewsletterOut = z.output<typeof NewsletterSchemaOut>;

export function presentNewsletter(newsletter: Newsletter, apiKey: string = NIL_UUID): NewsletterOut {
  return {
    id: formatId('newsletter', newsletter.id),
    creation_date: newsletter.createdAt.toISOString(),
    api_key: apiKey,
    username: newsletter.username,
    name: newsletter.name,
    description: newsletter.description,
    from_name: newsletter.fromName,
    email_address: newsletter.fromAddress,
    reply_to_address: newsletter.replyToAddress,
    tint_color: newsletter.tintColor,
    timezone: newsletter.timezone,
    subscription_redirect_url: newsletter.signupRedirectUrl,
    subscription_confirmation_redirect_url: newsletter.confirmationRedirectUrl,
    metadata: metadataOut(newsletter.metadata),
    deny_list: newsletter.denyList,
  };
}
