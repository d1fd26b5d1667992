import { type Context, formatId, type Origin } from '@placket/core';
import { createAutomation, StepSchema } from '@placket/core/automation';
import { createEmail } from '@placket/core/email';
import type { Newsletter } from '@placket/core/newsletter';
import { createSegment } from '@placket/core/segment';
import { createSnippet } from '@placket/core/snippet';
import { createTag } from '@placket/core/tag';
import { WELCOMES } from './content.ts';

export const TOPICS = ['Mending', 'Tailoring', 'Textiles'];

export async function setUp(ctx: Context, { id: newsletterId }: Newsletter): Promise<void> {
  const colors = ['#2F9E44', '#1971C2', '#9C36B5'];
  const topics = TOPICS.map((name, index) => ({
    name,
    color: colors[index] ?? '',
    subscriberEditable: true,
  }));
  await createTag.batchCall(ctx, [...topics, { name: 'Welcomed', color: '#868E96' }], { newsletterId });

  const paying = ['premium', 'trialed', 'past_due'].map(
    (value) => ({ field: 'subscriber.status', operator: 'equals', value }) as const,
  );
  await createSegment.call(
    ctx,
    { name: 'Paying readers', filters: { predicate: 'or', filters: paying, groups: [] } },
    newsletterId,
  );
  await createSnippet.call(
    ctx,
    {
      identifier: 'sign-off',
      name: 'Sign-off',
      mode: 'plaintext',
      content: '*Until next time, keep your needles sharp.*',
    },
    newsletterId,
  );
}

export async function addWelcomeSequence(
  ctx: Context,
  newsletter: Newsletter,
  origin: Origin,
): Promise<void> {
  const emails = await createEmail.batchCall(ctx, WELCOMES, { newsletter, origin });
  const steps = [
    ...emails.map(({ id }, index) => ({
      type: 'send_email',
      metadata: { email_id: formatId('email', id) },
      timing:
        index > 0 ? { time: 'delay', delay: { value: '3', unit: 'days', time_of_day: 'morning' } } : null,
    })),
    {
      type: 'add_tags',
      metadata: { tags: ['Welcomed'] },
      timing: { time: 'delay', delay: { value: '4', unit: 'days' } },
    },
  ];
  await createAutomation.call(
    ctx,
    {
      name: 'Welcome sequence',
      trigger: 'subscriber.confirmed',
      steps: steps.map((step) => StepSchema.parse(step)),
    },
    newsletter.id,
  );
}
