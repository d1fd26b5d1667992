import { ban } from '@placket/core/subscriber';
import { clock, ctx, given, linkIn, origin, reload, smtp, stripe } from '@placket/testing';
import { api, readerFor, visitor } from '@placket/testing/server';
import { runJobs } from '@placket/testing/worker';

const ADA = 'ada@example.com';
const PORTAL = '/weekly/portal';

async function magicLink() {
  await visitor.post(PORTAL, `email=${ADA}`).expect(200);
  await runJobs();
  return linkIn(smtp.mails.at(-1), 'sign-in');
}

test('a magic link survives a scanner, and signs in once', async () => {
  await given.subscriber({ emailAddress: ADA });
  const link = await magicLink();
  await visitor.get(link).expect(200);

  const [cookie] = (await visitor.post(link).expect(303)).headers['set-cookie'];

  expect(cookie).toMatch(/Path=\/weekly;.*HttpOnly; Secure; SameSite=Lax/);
  await visitor
    .get(PORTAL)
    .set('Cookie', cookie)
    .expect(200, /ada@example.com/);
  await visitor.post(link).expect(400, /expired/);
});

test('a magic link lasts half an hour', async () => {
  await given.subscriber({ emailAddress: ADA });
  const link = await magicLink();

  clock.advance({ minutes: 30 });

  await visitor.post(link).expect(400, /expired/);
});

test.each(['complained', 'undeliverable', 'removed'])(
  'a %s address gets no link, and the same answer',
  async (type) => {
    await given.subscriber({ emailAddress: ADA, type });
    const { text } = await visitor.post(PORTAL, 'email=nobody@example.com');

    await visitor.post(PORTAL, `email=${ADA}`).expect(200, text);
    await runJobs();

    expect(smtp.mails).toEqual([]);
  },
);

test('a session is for one newsletter, from our own pages, and ends with a ban', async () => {
  const subscriber = await given.subscriber();
  const reader = readerFor(subscriber);

  await reader.get(`/${(await given.newsletter()).username}/portal/data`).expect(401);
  await reader.post(`${PORTAL}/delete`).set('Sec-Fetch-Site', 'same-site').expect(403);
  await ban.call(ctx, subscriber, { origin });
  await reader.get(`${PORTAL}/data`).expect(401);
});

test('an address changes only when the new one confirms', async () => {
  const subscriber = await given.subscriber();

  await readerFor(subscriber).post(`${PORTAL}/address`, `email=${ADA}`).expect(303);
  await runJobs();
  const link = linkIn(smtp.mails[0], 'change-address');
  await visitor.get(link).expect(200);
  expect(smtp.mails[0].to).toEqual(ADA);
  expect(await reload(subscriber)).toEqual(subscriber);

  await visitor.post(link).expect(303);
  expect((await reload(subscriber)).emailAddress).toBe(ADA);
  await visitor.post(link).expect(400);
});

test('a reader cannot have mail sent to someone who left', async () => {
  await given.subscriber({ emailAddress: ADA, type: 'complained' });

  await readerFor(await given.subscriber())
    .post(`${PORTAL}/address`, `email=${ADA}`)
    .expect(303);
  await runJobs();

  expect(smtp.mails).toEqual([]);
});

test('a reader edits only the tags that they may', async () => {
  const wanted = await given.tag({ name: 'Knits', subscriberEditable: true });
  await given.tag({ name: 'Wovens', subscriberEditable: true });
  const secret = await given.tag({ name: 'Staff' });
  const subscriber = await given.subscriber({ tags: ['Wovens', 'Private'] });

  await readerFor(subscriber).post(`${PORTAL}/tags`, `tag=${wanted.id}&tag=${secret.id}`).expect(303);

  expect((await api.get(`/v1/subscribers/${subscriber.id}`)).body.tags).toEqual(['Knits', 'Private']);
});

test.each([
  ['unsubscribed', 'regular'],
  ['complained', 'complained'],
])('resubscribing leaves a %s reader %s', async (type, expected) => {
  const subscriber = await given.subscriber({ type });

  await readerFor(subscriber).post(`${PORTAL}/resubscribe`).expect(303);

  expect((await reload(subscriber)).type).toBe(expected);
});

test('a payer sees their plan, and reaches Stripe’s portal', async () => {
  const reader = readerFor(await given.subscriber({ type: 'premium' }));

  await reader.get(PORTAL).expect(200, /renews on 1 February 2030/);
  await reader
    .post(`${PORTAL}/billing`)
    .expect(303)
    .expect('Location', new RegExp(`^${stripe.url}`));
});

test('a reader’s data has their history, and not the author’s notes', async () => {
  const subscriber = await given.subscriber({ emailAddress: ADA, notes: 'Difficult' });

  const { body, text } = await readerFor(subscriber).get(`${PORTAL}/data`).expect(200);

  expect(body).toMatchObject({
    subscriber: { emailAddress: ADA },
    history: [{ type: 'subscriber.created' }],
  });
  expect(text).not.toContain('Difficult');
});
