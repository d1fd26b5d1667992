// However a paying reader leaves, the same things happen. A new caller adds a row.
import { unsubscribeUrl } from '@placket/core/link';
import { applyTags } from '@placket/core/subscriber';
import { cancellations, configure, ctx, eventsOf, given, origin, reload, stripe } from '@placket/testing';
import { api, dashboardFor, readerFor, visitor } from '@placket/testing/server';
import { runJobs } from '@placket/testing/worker';

const READER = 'ada@example.com';

const bulk = (client, type) => async (subscriber) =>
  (await client()).post('/v1/bulk_actions', { type, metadata: { ids: [subscriber.id] } }).expect(201);
const patch = (client, type) => async () =>
  (await client()).patch(`/v1/subscribers/${READER}`, { type }).expect(200);
const remove = (client) => async () => (await client()).delete(`/v1/subscribers/${READER}`).expect(204);
const link = (form) => (subscriber) => visitor.post(unsubscribeUrl(ctx, subscriber, null), form).expect(200);
const portal = (path, status) => (subscriber) =>
  readerFor(subscriber).post(`/weekly/portal/${path}`).expect(status);

const automation = (type) => async (subscriber) => {
  await given.automation({ trigger: 'subscriber.tags.changed', steps: [{ type }] });
  await applyTags.call(ctx, subscriber, { tags: ['gone'], origin });
};
const postmark = () => {
  configure({ feedback: { postmarkCredentials: 'user:password' } });
  const complaint = { RecordType: 'SpamComplaint', Type: 'SpamComplaint', ID: 1, Email: READER };
  return visitor.post('/hooks/mail/postmark', complaint).auth('user', 'password').expect(200);
};

const admin =
  (action) =>
  async ({ id }) =>
    (await dashboardFor(await given.user({ isStaff: true })))
      .post('/admin/api/subscribers/actions', { action, ids: [id] })
      .expect(200);

const key = () => api;

const OUTCOMES = {
  unsubscribe: { type: 'unsubscribed', event: 'subscriber.unsubscribed', cancelled: 'period_end' },
  complaint: { type: 'complained', event: 'subscriber.complained', cancelled: 'period_end' },
  ban: { type: 'removed', event: 'subscriber.banned', cancelled: 'now' },
  delete: { type: undefined, event: 'subscriber.deleted', cancelled: 'now' },
};

test.each([
  ['unsubscribe', 'one-click', 'subscriber', link('List-Unsubscribe=One-Click')],
  ['unsubscribe', 'the page', 'subscriber', link('reason=')],
  ['unsubscribe', 'the portal', 'subscriber', portal('unsubscribe', 303)],
  ['unsubscribe', 'the API', 'api', patch(key, 'unsubscribed')],
  ['unsubscribe', 'the dashboard', 'user', patch(dashboardFor, 'unsubscribed')],
  ['unsubscribe', 'a bulk action', 'api', bulk(key, 'unsubscribe_subscribers')],
  ['unsubscribe', 'an automation', 'automation', automation('unsubscribe_subscriber')],
  ['unsubscribe', 'the admin', 'admin', admin('unsubscribe')],

  ['ban', 'the API', 'api', patch(key, 'removed')],
  ['ban', 'the dashboard', 'user', patch(dashboardFor, 'removed')],
  ['ban', 'a bulk action', 'api', bulk(key, 'ban_subscribers')],
  ['ban', 'an automation', 'automation', automation('ban_subscriber')],
  ['ban', 'the admin', 'admin', admin('ban')],

  ['delete', 'the portal', 'subscriber', portal('delete', 200)],
  ['delete', 'the API', 'api', remove(key)],
  ['delete', 'the dashboard', 'user', remove(dashboardFor)],
  ['delete', 'a bulk action', 'api', bulk(key, 'delete_subscribers')],
  ['delete', 'an automation', 'automation', automation('delete_subscriber')],
  ['delete', 'the admin', 'admin', admin('delete')],

  ['complaint', 'a mail provider', 'system', postmark],
])('%s from %s', async (action, _, source, leave) => {
  const { type, event, cancelled } = OUTCOMES[action];
  const subscriber = await given.subscriber({ emailAddress: READER, type: 'premium' });

  await leave(subscriber);
  await runJobs();
  await stripe.deliver();
  await runJobs();

  expect((await reload(subscriber))?.type).toBe(type);
  expect(cancellations()).toEqual([cancelled]);
  expect(await eventsOf(subscriber, event)).toMatchObject([{ source }]);
});
