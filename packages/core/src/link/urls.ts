import { createHmac } from 'node:crypto';
import type { Subscriber } from '@placket/db';
import type { Context } from '../kernel/context.ts';
import { type Purpose, signToken } from './token.ts';

export function confirmationUrl(ctx: Context, subscriber: Subscriber): string {
  return urlFor(ctx, 'confirm', subscriber, consentStamp(ctx, subscriber));
}

export function unsubscribeUrl(ctx: Context, subscriber: Subscriber, emailId: string | null): string {
  return urlFor(ctx, 'unsubscribe', subscriber, emailId ?? '');
}

/** Changes with the address and with every opt-out, so that an old confirmation link can undo neither. */
export function consentStamp(ctx: Context, { emailAddress, unsubscribedAt }: Subscriber): string {
  const state = JSON.stringify([emailAddress, unsubscribedAt]);
  return createHmac('sha256', ctx.keys.addressHash).update(state).digest('base64url').slice(0, 12);
}

function urlFor(ctx: Context, purpose: Purpose, { id, newsletterId }: Subscriber, detail: string): string {
  const token = signToken(ctx, purpose, { newsletterId, subscriberId: id, detail });
  return `${ctx.settings.baseUrl}/${purpose}/${token}`;
}
