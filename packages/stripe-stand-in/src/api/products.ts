import { z } from 'zod';
import { find } from '../account/account.ts';
import { createProduct } from '../billing/catalog.ts';
import { boolean, clearableText, mergeMetadata, metadata, nothing, text } from './params.ts';
import { route } from './route.ts';

const Create = z.strictObject({
  name: text,
  description: text.optional(),
  active: boolean.optional(),
  metadata,
});
const Update = Create.partial().extend({ description: clearableText.optional() });

export const productRoutes = [
  route('POST /v1/products', Create, (account, params) =>
    createProduct(account, { ...params, metadata: mergeMetadata({}, params.metadata) }),
  ),

  route('GET /v1/products/:id', nothing, (account, _params, id) => find(account.products, id)),

  route('POST /v1/products/:id', Update, (account, params, id) => {
    const product = find(account.products, id);
    const metadata = mergeMetadata(product.metadata, params.metadata);
    return Object.assign(product, params, { metadata, updated: account.now() });
  }),
];
