import { givenPrice, seconds, useStandIn } from '../fixture.ts';

const { standIn, stripe } = await useStandIn();
const end = seconds('2027-02-28');
const pause = { pause_collection: { behavior: 'void' } };

test.each([
  [[{ cancel_at_period_end: true }], { cancel_at_period_end: true, cancel_at: end, ended_at: null }],
  [[{ cancel_at_period_end: true }, { cancel_at_period_end: false }], { cancel_at: null, canceled_at: null }],
  [[{ cancel_at: 'min_period_end' }], { cancel_at_period_end: false, cancel_at: end }],
  [[{ cancel_at: end }, { cancel_at_period_end: false }], { cancel_at: end }],
  [[{ cancel_at: end }, { cancel_at: '' }], { cancel_at: null }],
  [[pause], { pause_collection: { behavior: 'void', resumes_at: null } }],
  [[pause, { pause_collection: '' }], { pause_collection: null }],
])('after %j a subscription is still active, with %j', async (updates, expected) => {
  const { id } = standIn.subscribe();

  for (const update of updates) await stripe.subscriptions.update(id, update);

  expect(await stripe.subscriptions.retrieve(id)).toMatchObject({ status: 'active', ...expected });
});

test.each([
  { cancel_at_periodend: true },
  { cancel_at: end, cancel_at_period_end: true },
  { cancel_at: 1 },
  { pause_collection: { behavior: 'void', resume_at: end } },
  { items: [{ id: 'si_other', price: 'price_default' }] },
])('%j is refused and changes nothing', async (update) => {
  const subscription = standIn.subscribe();

  await expect(
    stripe.subscriptions.update(subscription.id, { ...update, metadata: { a: '1' } }),
  ).rejects.toMatchObject({ statusCode: 400 });
  expect(standIn.subscription(subscription.id)).toEqual(subscription);
});

test.each([
  ['month', '2027-02-28'],
  ['year', '2028-01-31'],
])('on a new price per %s the period ends on %s', async (interval, date) => {
  const { id, items } = standIn.subscribe();
  const price = await givenPrice(stripe, { recurring: { interval } });

  const updated = await stripe.subscriptions.update(id, {
    items: [{ id: items.data[0].id, price: price.id }],
    proration_behavior: 'none',
  });

  expect(updated.items.data).toMatchObject([{ price: { id: price.id }, current_period_end: seconds(date) }]);
});

test('a cancelled subscription can be read and annotated, but not cancelled or changed', async () => {
  const { id } = standIn.subscribe();

  await stripe.subscriptions.cancel(id, { prorate: false });

  await expect(stripe.subscriptions.cancel(id)).rejects.toMatchObject({
    statusCode: 404,
    code: 'resource_missing',
  });
  await expect(stripe.subscriptions.update(id, pause)).rejects.toMatchObject({ statusCode: 400 });
  await stripe.subscriptions.update(id, { metadata: { a: '1' } });
  expect(await stripe.subscriptions.retrieve(id)).toMatchObject({
    status: 'canceled',
    ended_at: seconds('2027-01-31'),
    metadata: { a: '1' },
  });
});

test.each([
  [undefined, ['past_due', 'active']],
  ['all', ['past_due', 'canceled', 'active']],
  ['ended', ['canceled']],
  ['active', ['active']],
])("a customer's list with status %s holds %j", async (status, expected) => {
  const { customer } = standIn.subscribe();
  standIn.subscribe({ customer, status: 'canceled' });
  standIn.subscribe({ customer, status: 'past_due' });
  standIn.subscribe();

  const found = await stripe.subscriptions
    .list({ customer, status, limit: 1 })
    .autoPagingToArray({ limit: 10 });

  expect(found.map((subscription) => subscription.status)).toEqual(expected);
});
