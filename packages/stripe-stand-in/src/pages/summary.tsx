import type { ReactNode } from 'react';
import type { Account } from '../account/account.ts';
import type { Subscription } from '../account/objects.ts';
import { describePrice, describeRenewal, productName } from './wording.ts';

export function summary(account: Account, subscription: Subscription, heading?: string): ReactNode {
  const [{ price, quantity }] = subscription.items.data;
  const product = productName(account, price);
  return (
    <div>
      <h2>{heading ?? product}</h2>
      <p className="quiet">
        {heading && `${product}, `}
        {describePrice(price, quantity)}
      </p>
      <p>
        <span className={`status ${subscription.status}`}>{subscription.status}</span>{' '}
        {describeRenewal(subscription)}
      </p>
    </div>
  );
}
