import type { Newsletter, Subscriber } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import { found } from '../../kernel/errors.ts';
import { isOnList, mayConfirm } from '../../subscriber/standing.ts';
import { type Claims, linkExpired, readToken } from '../token.ts';
import { consentStamp } from '../urls.ts';

export interface Link<Reader = Subscriber> {
  newsletter: Newsletter;
  subscriber: Reader;
}

/** A link that has done its work stays good, so that a second click shows the same page as the first. */
export async function openConfirmationLink(ctx: Context, token: string): Promise<Link & { isDone: boolean }> {
  const claims = readToken(ctx, 'confirm', token);
  const { newsletter, subscriber } = await follow(ctx, claims);
  if (!subscriber) throw linkExpired();

  const isDone = isOnList(subscriber);
  if (!isDone && !(mayConfirm(subscriber) && claims.detail === consentStamp(ctx, subscriber)))
    throw linkExpired();
  return { newsletter, subscriber, isDone };
}

/** The subscriber is null if they have been deleted since. */
export async function openUnsubscribeLink(
  ctx: Context,
  token: string,
): Promise<Link<Subscriber | null> & { emailId?: string }> {
  const claims = readToken(ctx, 'unsubscribe', token);
  return { ...(await follow(ctx, claims)), emailId: claims.detail || undefined };
}

async function follow(
  ctx: Context,
  { newsletterId, subscriberId }: Claims,
): Promise<Link<Subscriber | null>> {
  return {
    newsletter: found(await ctx.db.newsletter.findUnique({ where: { id: newsletterId } }), 'newsletter'),
    subscriber: await ctx.db.subscriber.findFirst({ where: { newsletterId, id: subscriberId } }),
  };
}
