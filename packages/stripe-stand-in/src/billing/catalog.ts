import { type Account, find, identity, insert } from '../account/account.ts';
import { invalid } from '../account/errors.ts';
import type { Price, Product } from '../account/objects.ts';

export function createProduct(account: Account, fields: Pick<Product, 'name'> & Partial<Product>): Product {
  return insert(account.products, {
    ...identity(account, 'prod', 'product'),
    active: true,
    description: null,
    metadata: {},
    updated: account.now(),
    ...fields,
  });
}

export function createPrice(
  account: Account,
  fields: Pick<Price, 'currency' | 'product' | 'unit_amount'> & Partial<Price>,
): Price {
  return insert(account.prices, {
    ...identity(account, 'price', 'price'),
    active: true,
    metadata: {},
    nickname: null,
    recurring: null,
    type: fields.recurring ? 'recurring' : 'one_time',
    ...fields,
  });
}

export function priceOnSale(account: Account, id: string, param: string): Price {
  const price = find(account.prices, id, param);
  if (!price.recurring) throw invalid('A subscription needs a recurring price.', param);
  if (!price.active) throw invalid('The price is not active.', param);
  if (!find(account.products, price.product).active) throw invalid('The product is not active.', param);
  return price;
}

export function defaultPrice(account: Account): Price {
  const id = 'price_default';
  return (
    account.prices.get(id) ??
    createPrice(account, {
      id,
      product: createProduct(account, { name: 'Paid subscription' }).id,
      currency: 'usd',
      unit_amount: 500,
      recurring: { interval: 'month', interval_count: 1 },
    })
  );
}
