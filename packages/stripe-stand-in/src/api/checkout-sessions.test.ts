import { givenCheckout, seconds, useStandIn } from '../fixture.ts';

const { standIn, stripe, clock } = await useStandIn();

test.each([
  [undefined, 'paid', 'active', '2027-02-28'],
  [7, 'no_payment_required', 'trialing', '2027-02-07'],
])('with %s trial days, a checkout is %s and its subscription %s', async (days, payment, status, end) => {
  const { id, url } = await givenCheckout(stripe, {
    customer_email: 'ada@example.com',
    client_reference_id: 'reader',
    metadata: { only: 'on the session' },
    subscription_data: { metadata: { subscriber_id: 'reader' }, trial_period_days: days },
  });

  standIn.completeCheckout(url);

  const session = await stripe.checkout.sessions.retrieve(id);
  const subscription = await stripe.subscriptions.retrieve(session.subscription);
  expect(session).toMatchObject({
    status: 'complete',
    payment_status: payment,
    client_reference_id: 'reader',
  });
  expect(subscription).toMatchObject({ status, items: { data: [{ current_period_end: seconds(end) }] } });
  expect(subscription.metadata).toEqual({ subscriber_id: 'reader' });
  expect(await stripe.customers.retrieve(session.customer)).toMatchObject({ email: 'ada@example.com' });
});

test('a known customer stays the customer', async () => {
  const customer = await stripe.customers.create({ email: 'ada@example.com' });
  const { id } = await givenCheckout(stripe, { customer: customer.id });

  expect(standIn.completeCheckout(id).customer).toBe(customer.id);
});

test.each([
  ['on request', (id) => stripe.checkout.sessions.expire(id)],
  ['after a day', () => (clock.now = seconds('2027-02-01'))],
])('a session expires %s', async (_when, expire) => {
  const { id } = await givenCheckout(stripe);

  await expire(id);

  expect(await stripe.checkout.sessions.retrieve(id)).toMatchObject({ status: 'expired', url: null });
  expect(() => standIn.completeCheckout(id)).toThrow('expired');
});

test.each([
  ['payment_method_types', { payment_method_types: ['card'] }, {}],
  ['customer', { customer: 'cus_gone' }, {}],
  ['success_url', { success_url: '/thanks' }, {}],
  ['expires_at', { expires_at: seconds('2027-02-02') }, {}],
  ['line_items[0][price]', {}, { active: false }],
  ['line_items[0][price]', {}, { recurring: undefined }],
])('%s is refused in %j with a price of %o', async (param, fields, price) => {
  await expect(givenCheckout(stripe, fields, price)).rejects.toMatchObject({ statusCode: 400, param });
});
