import type { Context } from '../../kernel/context.ts';
import { RateLimitedError } from '../../kernel/errors.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { formLimit, mailboxLimits } from '../limits.ts';
import * as consume from './consume.ts';

export interface MailRequest {
  newsletterId: string;
  emailAddress: string;
  ipAddress: string;
}

/**
 * Decides whether a stranger's form may cause a mail. A network that asks too often is told so.
 * An address that has had enough gets `false`, and the stranger must not be able to tell.
 */
export async function call(
  ctx: Context,
  { newsletterId, emailAddress, ipAddress }: MailRequest,
): Promise<boolean> {
  const network = await consume.call(ctx, formLimit(ctx, ipAddress));
  if (network.exceeded) {
    throw new RateLimitedError(
      'Too many requests have come from your network. Try again in an hour.',
      network.secondsToReset,
    );
  }

  for (const limit of mailboxLimits(ctx, newsletterId, emailAddress)) {
    if ((await consume.call(ctx, limit)).exceeded) return false;
  }
  return true;
}

export const batchCall = oneByOne(call);
