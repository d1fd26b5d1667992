import { z } from 'zod';
import { type Account, find } from '../account/account.ts';
import { invalid } from '../account/errors.ts';
import type { Product } from '../account/objects.ts';
import { createPrice, createProduct } from '../billing/catalog.ts';
import { list, paging } from './list.ts';
import { between, boolean, clearableText, mergeMetadata, metadata, nothing, text } from './params.ts';
import { route } from './route.ts';

const Update = z.strictObject({ active: boolean.optional(), nickname: clearableText.optional(), metadata });

const Create = Update.extend({
  currency: z
    .string()
    .regex(/^[a-z]{3}$/i)
    .toLowerCase(),
  unit_amount: between(0, 99_999_999),
  product: text.optional(),
  product_data: z.strictObject({ name: text, metadata }).optional(),
  recurring: z
    .strictObject({
      interval: z.enum(['day', 'week', 'month', 'year']),
      interval_count: between(1, 1095).default(1),
    })
    .optional(),
});

const List = z.strictObject({ ...paging, active: boolean.optional(), product: text.optional() });

export const priceRoutes = [
  route('POST /v1/prices', Create, (account, { product, product_data, ...params }) =>
    createPrice(account, {
      ...params,
      product: productOf(account, { product, product_data }).id,
      metadata: mergeMetadata({}, params.metadata),
    }),
  ),

  route('GET /v1/prices', List, (account, { active, product, ...page }) =>
    list(
      '/v1/prices',
      account.prices,
      page,
      (price) => (active === undefined || price.active === active) && (!product || price.product === product),
    ),
  ),

  route('GET /v1/prices/:id', nothing, (account, _params, id) => find(account.prices, id)),

  route('POST /v1/prices/:id', Update, (account, params, id) => {
    const price = find(account.prices, id);
    Object.assign(price, params, { metadata: mergeMetadata(price.metadata, params.metadata) });
    // A subscription that was read from the state file holds a copy.
    for (const { items } of account.subscriptions.values()) {
      if (items.data[0].price.id === id) items.data[0].price = price;
    }
    return price;
  }),
];

function productOf(
  account: Account,
  { product, product_data: data }: Pick<z.output<typeof Create>, 'product' | 'product_data'>,
): Product {
  if (product && !data) return find(account.products, product, 'product');
  if (data && !product) {
    return createProduct(account, { ...data, metadata: mergeMetadata({}, data.metadata) });
  }
  throw invalid('Pass either product or product_data.', 'product');
}
