import { ctx } from '@placket/testing';
import { api } from '@placket/testing/server';

const MONTHLY = { amount: 500, currency: 'JPY', cadence: 'month', style: 'fixed' };

test('a price is made at Stripe, listed, and archived there', async () => {
  const { body } = await api.post('/v1/prices', MONTHLY).expect(201);
  expect((await api.get('/v1/prices')).body.results).toEqual([body]);

  await api.delete(`/v1/prices/${body.id}`).expect(204);

  expect((await api.get('/v1/prices')).body.count).toBe(0);
  expect(await ctx.services.stripe.prices.retrieve(body.id)).toMatchObject({
    unit_amount: 500,
    currency: 'jpy',
    active: false,
  });
});

test.each([
  [{ cadence: 'week' }, 422],
  [{ style: 'pay-what-you-want' }, 422],
  [{ currency: 'gold' }, 422],
  [{ currency: 'isk', amount: 550 }, 400],
])('%j is refused with %i', async (fields, status) => {
  await api.post('/v1/prices', { ...MONTHLY, ...fields }).expect(status);
});

test('without a key, payments are off', async () => {
  ctx.settings.stripe.secretKey = undefined;

  expect((await api.get('/v1/prices').expect(400)).body.code).toBe('paid_subscriptions_uninitialized');
});
