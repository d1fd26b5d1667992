import { type Account, find } from '../account/account.ts';
import type { PortalSession } from '../account/objects.ts';
import { isRunning } from '../billing/status.ts';
import { page } from './layout.tsx';
import { summary } from './summary.tsx';

export function portalPage(account: Account, session: PortalSession): string {
  const { email } = find(account.customers, session.customer);
  const subscriptions = [...account.subscriptions.values()].filter(
    ({ customer }) => customer === session.customer,
  );
  return page(
    { title: 'Your billing' },
    <>
      {email && <p className="quiet">{email}</p>}
      {subscriptions.length === 0 && <p className="card">You have no subscriptions.</p>}
      {subscriptions.toReversed().map((subscription) => {
        const path = `/portal/${session.id}/subscriptions/${subscription.id}`;
        return (
          <section className="card row" key={subscription.id}>
            {summary(account, subscription)}
            {isRunning(subscription) && (
              <form method="post">
                {subscription.cancel_at === null ? (
                  <button formAction={`${path}/cancel`}>Cancel at the end of the period</button>
                ) : (
                  <button formAction={`${path}/renew`}>Keep my subscription</button>
                )}
              </form>
            )}
          </section>
        );
      })}
      {session.return_url && <a href={session.return_url}>Return to the site</a>}
    </>,
  );
}
