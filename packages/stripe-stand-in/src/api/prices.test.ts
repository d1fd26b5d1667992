import { givenPrice, useStandIn } from '../fixture.ts';

const { stripe } = await useStandIn();

test('a price can bring its product, which can then be edited', async () => {
  const { id } = await givenPrice(stripe, { product_data: { name: 'Old', metadata: { a: '1', b: '2' } } });
  const { product } = await stripe.prices.retrieve(id);

  await stripe.products.update(product, { name: 'New', metadata: { a: '', c: '3' } });

  const { name, metadata } = await stripe.products.retrieve(product);
  expect({ name, metadata }).toEqual({ name: 'New', metadata: { b: '2', c: '3' } });
});

test('prices are listed by product and by whether they are active', async () => {
  const product = await stripe.products.create({ name: 'The Weekly' });
  const fields = { product: product.id, product_data: undefined };
  const [kept, archived] = [await givenPrice(stripe, fields), await givenPrice(stripe, fields)];
  await givenPrice(stripe);

  await stripe.prices.update(archived.id, { active: false });

  expect((await stripe.prices.list({ product: product.id, active: true })).data).toEqual([kept]);
});

test.each([
  [{ unit_amount: 1.5 }, { param: 'unit_amount' }],
  [{ currency: undefined }, { param: 'currency', code: 'parameter_missing' }],
  [{ recurring: { intervall: 'month' } }, { param: 'recurring[intervall]', code: 'parameter_unknown' }],
  [{ product_data: undefined }, { param: 'product' }],
  [
    { product_data: undefined, product: 'prod_gone' },
    { param: 'product', code: 'resource_missing' },
  ],
])('a price with %o is refused', async (fields, error) => {
  await expect(givenPrice(stripe, fields)).rejects.toMatchObject({ statusCode: 400, ...error });
});
