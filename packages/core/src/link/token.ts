import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Context } from '../kernel/context.ts';
import { InvalidError } from '../kernel/errors.ts';
import { DAY, MINUTE, SECOND } from '../kernel/time.ts';

/** A token opens one purpose and no other. Mail is kept for years, so a way out never expires. */
export const LIFETIMES = {
  confirm: 14 * DAY,
  unsubscribe: undefined,
  upgrade: undefined,
  'sign-in': 30 * MINUTE,
  'change-address': DAY,
  session: 30 * DAY,
};

export type Purpose = keyof typeof LIFETIMES;

export interface Claims {
  newsletterId: string;
  subscriberId: string;
  /** Whatever else the purpose needs. It is signed, but not hidden. */
  detail: string;
}

export function signToken(
  ctx: Context,
  purpose: Purpose,
  { newsletterId, subscriberId, detail }: Claims,
): string {
  const lifetime = LIFETIMES[purpose];
  const expiry = lifetime ? Math.ceil((ctx.clock.now().getTime() + lifetime) / SECOND).toString(36) : '0';
  const body = [
    packId(newsletterId),
    packId(subscriberId),
    Buffer.from(detail).toString('base64url'),
    expiry,
  ].join('.');
  return `${body}.${signature(ctx.keys.signing[0], purpose, body)}`;
}

export function readToken(ctx: Context, purpose: Purpose, token: string): Claims {
  const cut = token.lastIndexOf('.');
  const [body, given] = [token.slice(0, cut), token.slice(cut + 1)];
  if (!ctx.keys.signing.some((key) => isSame(signature(key, purpose, body), given))) {
    throw new InvalidError('link_invalid', 'This link is not valid. Check that all of it was copied.');
  }

  const [newsletter = '', subscriber = '', detail = '', expiry = ''] = body.split('.');
  if (expiry !== '0' && Number.parseInt(expiry, 36) * SECOND <= ctx.clock.now().getTime())
    throw linkExpired();
  return {
    newsletterId: unpackId(newsletter),
    subscriberId: unpackId(subscriber),
    detail: Buffer.from(detail, 'base64url').toString(),
  };
}

export function linkExpired(): InvalidError {
  return new InvalidError(
    'link_expired',
    'This link has expired. Ask for a new one on the newsletter’s page.',
  );
}

function signature(key: string, purpose: Purpose, body: string): string {
  return createHmac('sha256', key).update(`${purpose}:${body}`).digest().subarray(0, 16).toString('hex');
}

function isSame(expected: string, given: string): boolean {
  const [a, b] = [Buffer.from(expected), Buffer.from(given)];
  return a.length === b.length && timingSafeEqual(a, b);
}

function packId(uuid: string): string {
  return Buffer.from(uuid.replaceAll('-', ''), 'hex').toString('base64url');
}

function unpackId(packed: string): string {
  return Buffer.from(packed, 'base64url')
    .toString('hex')
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}
