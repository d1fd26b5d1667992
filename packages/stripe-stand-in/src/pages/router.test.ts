import { givenCheckout, seconds, useStandIn } from '../fixture.ts';

const { standIn, stripe } = await useStandIn();
const read = async (url) => (await fetch(url)).text();
const post = (url, fields) =>
  fetch(url, { method: 'POST', body: new URLSearchParams(fields), redirect: 'manual' });

async function press(url, label) {
  const [, action] = new RegExp(`formAction="([^"]+)">${label}<`).exec(await read(url));
  return post(new URL(action, url));
}

test.each([
  ['usd', '$7.00 per month'],
  ['jpy', '¥700 per month'],
  ['isk', 'ISK\u00a07 per month'],
])('700 in %s is shown as %s', async (currency, shown) => {
  const { url } = await givenCheckout(stripe, {}, { currency });

  expect(await read(url)).toContain(shown);
});

test('paying, even twice, subscribes the typed address once and leads to the success page', async () => {
  const { id, url } = await givenCheckout(stripe, { customer_email: 'ada@example.com' });

  await post(url, { email: 'grace@example.com' });
  const { headers } = await post(url, { email: 'grace@example.com' });

  expect(headers.get('location')).toBe(`https://letters.example/thanks?session=${id}`);
  expect(standIn.subscriptions()).toHaveLength(1);
  expect((await stripe.checkout.sessions.retrieve(id)).customer_details.email).toBe('grace@example.com');
});

test('paying needs an address', async () => {
  const { url } = await givenCheckout(stripe);

  expect((await post(url, { email: 'ada' })).status).toBe(400);
  expect(standIn.subscriptions()).toEqual([]);
});

test('names stay text', async () => {
  const { url } = await givenCheckout(stripe, {}, { product_data: { name: '<b>Bold</b>' } });

  expect(await read(url)).toContain('&lt;b&gt;Bold&lt;/b&gt;');
});

test('the portal cancels by setting a date, and can undo that', async () => {
  const { id, customer } = standIn.subscribe();
  const { url } = await stripe.billingPortal.sessions.create({ customer });

  await press(url, 'Cancel at the end of the period');
  expect(standIn.subscription(id)).toMatchObject({
    cancel_at: seconds('2027-02-28'),
    cancel_at_period_end: false,
  });
  expect(await read(standIn.url)).toContain('Will not renew: ends on 28 Feb 2027');

  await press(url, 'Keep my subscription');
  expect(standIn.subscription(id).cancel_at).toBeNull();
});

test("the portal leaves other customers' subscriptions alone", async () => {
  const { url } = await stripe.billingPortal.sessions.create({ customer: standIn.subscribe().customer });

  expect((await post(`${url}/subscriptions/${standIn.subscribe().id}/cancel`)).status).toBe(404);
});

test.each([
  ['active', 'End the period now', 'Renews on 28 Mar 2027'],
  ['active', 'Fail a payment', '>past_due<'],
  ['past_due', 'Pay the invoice', '>active<'],
])('on an overview with one %s subscription, "%s" shows %s', async (status, label, shown) => {
  standIn.subscribe({ status });

  await press(standIn.url, label);

  expect(await read(standIn.url)).toContain(shown);
});
