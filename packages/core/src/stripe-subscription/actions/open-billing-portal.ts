import type { Context } from '../../kernel/context.ts';
import { found } from '../../kernel/errors.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import type { Link } from '../../link/selectors/open.ts';
import { portalUrl } from '../../newsletter/urls.ts';
import * as enforceLimit from '../../rate-limit/actions/enforce.ts';
import { stripePageLimit } from '../../rate-limit/limits.ts';
import { askStripe } from '../../stripe/client.ts';

/** Returns a short-lived URL at which a reader changes their card, sees invoices or cancels. */
export async function call(ctx: Context, { newsletter, subscriber }: Link): Promise<string> {
  const customer = found(subscriber.stripeCustomerId, 'paid subscription');
  await enforceLimit.call(ctx, stripePageLimit(subscriber.id));

  const session = await askStripe(ctx, ({ billingPortal }) =>
    billingPortal.sessions.create({ customer, return_url: portalUrl(ctx, newsletter) }),
  );
  return session.url;
}

export const batchCall = oneByOne(call);
