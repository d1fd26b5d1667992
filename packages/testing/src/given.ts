// Factories. Each takes only what the test cares about, and goes through the product's own actions.
import { randomUUID } from 'node:crypto';
import { createApiKey } from '@placket/core/api-key';
import {
  type Automation,
  type AutomationFields,
  createAutomation,
  StepSchema,
} from '@placket/core/automation';
import { createEmail, type Email, releaseEmail } from '@placket/core/email';
import {
  createNewsletter,
  type Newsletter,
  type NewsletterFields,
  updateNewsletter,
} from '@placket/core/newsletter';
import { createPrice, type Price } from '@placket/core/price';
import { syncSubscription } from '@placket/core/stripe-subscription';
import {
  applyTags,
  ban,
  block,
  byIds,
  createSubscriber,
  gift,
  markAsComplained,
  markAsUndeliverable,
  type Subscriber,
  type SubscriberType,
  unsubscribe,
} from '@placket/core/subscriber';
import { createTag, type Tag } from '@placket/core/tag';
import { createUser, type User } from '@placket/core/user';
import type { SubscribeOptions } from '@placket/stripe-stand-in';
import { createOwner, ctx, newsletter as current, origin, stripe } from './harness.ts';
import { reload } from './inspect.ts';

type In = { newsletter?: Newsletter };
type NewSubscriber = Parameters<typeof createSubscriber.call>[1];

/** Another newsletter, with another owner unless one is named. */
export async function newsletter({
  ownerId,
  ...fields
}: Partial<createNewsletter.NewNewsletter> & { ownerId?: string } = {}): Promise<Newsletter> {
  const defaults = { username: `other-${randomUUID().slice(0, 8)}`, name: 'The Other' };
  const created = await createNewsletter.call(
    ctx,
    { ...defaults, ...fields },
    { ownerId: ownerId ?? (await createOwner()) },
  );
  return created.newsletter;
}

export function user(fields: Partial<createUser.NewUser> = {}): Promise<User> {
  return createUser.call(ctx, {
    emailAddress: `${randomUUID().slice(0, 8)}@example.com`,
    password: randomUUID(),
    ...fields,
  });
}

export async function apiKey({
  newsletter = current,
  ...options
}: Partial<createApiKey.Options> & In = {}): Promise<string> {
  return (await createApiKey.call(ctx, newsletter, { label: 'Test', ...options })).secret;
}

/** How a confirmed subscriber comes to have each type. */
const WAYS: Partial<Record<SubscriberType, (subscriber: Subscriber) => Promise<unknown>>> = {
  unsubscribed: (subscriber) => unsubscribe.call(ctx, subscriber, { origin }),
  complained: (subscriber) => markAsComplained.call(ctx, subscriber, { origin }),
  undeliverable: (subscriber) => markAsUndeliverable.call(ctx, subscriber, { reason: 'hard_bounce', origin }),
  removed: (subscriber) => ban.call(ctx, subscriber, { origin }),
  blocked: (subscriber) => block.call(ctx, subscriber, { origin }),
  gifted: (subscriber) => gift.call(ctx, subscriber, { origin: { source: 'import' } }),
  premium: (subscriber) => subscription(subscriber),
  trialed: (subscriber) => subscription(subscriber, { status: 'trialing' }),
  past_due: (subscriber) => subscription(subscriber, { status: 'past_due' }),
  paused: (subscriber) => subscription(subscriber, { status: 'paused' }),
  churned: (subscriber) => subscription(subscriber, { status: 'canceled' }),
  churning: async (subscriber) =>
    syncSubscription.call(ctx, stripe.cancelInPortal(await subscription(subscriber)).id),
};

/** A subscription at Stripe that Placket has heard of. Returns Stripe's id for it. */
export async function subscription({ id }: { id: string }, options: SubscribeOptions = {}): Promise<string> {
  const made = stripe.subscribe({ metadata: { subscriber_id: id }, ...options });
  await syncSubscription.call(ctx, made.id);
  return made.id;
}

export function automation({
  steps,
  ...fields
}: Partial<Omit<AutomationFields, 'steps'>> & { steps: object[] }): Promise<Automation> {
  const defaults = { name: 'Greet', trigger: 'subscriber.confirmed' } as const;
  return createAutomation.call(
    ctx,
    { ...defaults, ...fields, steps: steps.map((step) => StepSchema.parse(step)) },
    current.id,
  );
}

export function settings(fields: Partial<NewsletterFields>): Promise<Newsletter> {
  return updateNewsletter.call(ctx, current, fields);
}

export function price(fields: Partial<createPrice.NewPrice> = {}): Promise<Price> {
  return createPrice.call(ctx, { amount: 500, currency: 'usd', cadence: 'month', ...fields }, current);
}

export async function subscriber(
  overrides: Partial<NewSubscriber> & In & { type?: SubscriberType; tags?: string[] } = {},
): Promise<Subscriber> {
  const { newsletter = current, type = 'regular', tags, ...fields } = overrides;
  const defaults = {
    emailAddress: `${randomUUID().slice(0, 8)}@example.com`,
    source: 'api',
    isConfirmed: type !== 'unactivated',
  } as const;

  const created = await createSubscriber.call(
    ctx,
    { ...defaults, ...fields },
    { newsletterId: newsletter.id, origin },
  );
  if (!created) throw new Error(`${fields.emailAddress} is taken.`);
  if (tags) await applyTags.call(ctx, created, { tags, origin });
  await WAYS[type]?.(created);

  const made = await reload(created);
  if (made?.type !== type) {
    throw new Error(`The factory made a ${made?.type} subscriber instead of a ${type} one.`);
  }
  return made;
}

/** Many regular subscribers at once, as a selection. */
export async function subscribers(count: number): Promise<ReturnType<typeof byIds>> {
  const batch = randomUUID().slice(0, 8);
  const rows = Array.from({ length: count }, (_, index): NewSubscriber => {
    return { emailAddress: `${batch}-${index}@example.com`, source: 'api', isConfirmed: true };
  });
  return byIds(
    current.id,
    (await createSubscriber.batchCall(ctx, rows, { newsletterId: current.id, origin })).ids,
  );
}

export async function tag({
  newsletter = current,
  ...fields
}: Partial<createTag.NewTag> & In = {}): Promise<Tag> {
  return (
    await createTag.call(
      ctx,
      { name: 'Friends', color: '#336699', ...fields },
      { newsletterId: newsletter.id },
    )
  ).tag;
}

export function email({
  newsletter = current,
  ...fields
}: Partial<createEmail.NewEmail> & In = {}): Promise<Email> {
  return createEmail.call(
    ctx,
    { subject: 'Hello', body: 'A **short** letter.', ...fields },
    { newsletter, origin },
  );
}

/** An email whose ledger has been written, and of which nothing has gone out yet. */
export async function emailInFlight(fields: Partial<createEmail.NewEmail> = {}): Promise<Email> {
  const made = await email({ status: 'about_to_send', ...fields });
  await releaseEmail.call(ctx, made.id);
  return made;
}
