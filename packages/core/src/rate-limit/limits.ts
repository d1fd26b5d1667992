import ipaddr from 'ipaddr.js';
import type { Context } from '../kernel/context.ts';
import { DAY, HOUR, MINUTE } from '../kernel/time.ts';

/** At most `hits` for this key in a window that opens with the first of them. */
export interface Limit {
  key: string;
  hits: number;
  window: number;
}

export function apiLimit(ctx: Context, caller: { apiKeyId: string } | { ipAddress: string }): Limit {
  const key = 'apiKeyId' in caller ? caller.apiKeyId : networkOf(caller.ipAddress);
  return { key: `api:${key}`, hits: ctx.settings.api.rateLimit, window: MINUTE };
}

export function formLimit(ctx: Context, ipAddress: string): Limit {
  return { key: `form:${networkOf(ipAddress)}`, hits: ctx.settings.signup.hourlyLimitPerIp, window: HOUR };
}

/** What a stranger can make us send to someone: per address and newsletter, and per mailbox in all. */
export function mailboxLimits(ctx: Context, newsletterId: string, address: string): Limit[] {
  const hits = ctx.settings.signup.dailyLimitPerAddress;
  return [
    { key: `address:${newsletterId}:${address}`, hits, window: DAY },
    { key: `mailbox:${mailboxOf(address)}`, hits: hits * 5, window: DAY },
  ];
}

export function previewLimit(newsletterId: string): Limit {
  return { key: `preview:${newsletterId}`, hits: 60, window: HOUR };
}

/** Each visit to Checkout or the billing portal spends a request of the install's allowance at Stripe. */
export function stripePageLimit(subscriberId: string): Limit {
  return { key: `stripe-page:${subscriberId}`, hits: 20, window: HOUR };
}

/** One IPv6 customer holds a whole /64. */
function networkOf(ipAddress: string): string {
  if (!ipaddr.isValid(ipAddress)) return 'unknown';
  const address = ipaddr.process(ipAddress);
  return address.toByteArray().slice(0, 8).join('.');
}

/** `ada+1@` and `a.da@` are likely to reach `ada@`. */
function mailboxOf(address: string): string {
  return address.replace(/^[^@]*/, (local) => local.replace(/\+.*/, '').replaceAll('.', ''));
}
