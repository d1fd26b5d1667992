import { clock, eventsOf, given, linkIn, reload, smtp } from '@placket/testing';
import { api, visitor } from '@placket/testing/server';
import { runJobs } from '@placket/testing/worker';

let subscriber, email, link;

beforeEach(async () => {
  subscriber = await given.subscriber();
  email = await given.email({ status: 'about_to_send' });
  await runJobs();
  link = linkIn(smtp.mails[0], 'unsubscribe');
});

test('a scanner that follows the link changes nothing', async () => {
  await visitor.get(link).expect(200, /Why are you leaving/);
  await visitor.head(link).expect(200);

  expect(await reload(subscriber)).toEqual(subscriber);
});

test.each([
  ['urlencoded', (request) => request.send('List-Unsubscribe=One-Click')],
  ['multipart', (request) => request.field('List-Unsubscribe', 'One-Click')],
  ['unreadable', (request) => request.type('multipart/form-data; boundary=x').send('nonsense')],
])('a one-click request whose body is %s unsubscribes, with no cookie or redirect', async (_, fill) => {
  const { headers } = await fill(visitor.post(smtp.mails[0].headers['list-unsubscribe'].slice(1, -1))).expect(
    200,
  );

  expect(headers['set-cookie']).toBeUndefined();
  expect(await reload(subscriber)).toMatchObject({ type: 'unsubscribed', unsubscriptionEmailId: email.id });
});

test('the page takes a reason, years later, and a second try changes nothing', async () => {
  clock.advance({ days: 3650 });

  await visitor.post(link, 'reason=Too+long').expect(200, /You’re unsubscribed/);
  await visitor.post(link, 'reason=Again').expect(200, /You’re unsubscribed/);

  expect(await eventsOf(subscriber, 'subscriber.unsubscribed')).toMatchObject([
    { source: 'subscriber', metadata: { reason: 'Too long' } },
  ]);
});

test('the link of someone who was deleted says so', async () => {
  await api.delete(`/v1/subscribers/${subscriber.id}`);

  await visitor.post(link).expect(200, /has ended/);
});

test('the token opens nothing else, and cannot be altered', async () => {
  await visitor.post(link.replace('/unsubscribe/', '/confirm/')).expect(400, /not valid/);
  await visitor.post(link.slice(0, -1)).expect(400, /not valid/);
});
