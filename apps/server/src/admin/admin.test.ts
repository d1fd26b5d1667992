import { unsubscribeUrl } from '@placket/core/link';
import { unsubscribe } from '@placket/core/subscriber';
import { clock, ctx, given, newsletter, origin, smtp, stripe } from '@placket/testing';
import { api, dashboardFor, visitor } from '@placket/testing/server';
import { runJobs, runJobsAfter } from '@placket/testing/worker';

let staff;
beforeEach(async () => {
  staff = await dashboardFor(await given.user({ emailAddress: 'staff@example.com', isStaff: true }));
});

const list = async (path) => (await staff.get(`/admin/api/${path}`).expect(200)).body.results;

test('one address is found and banned in every newsletter, and the trail says by whom', async () => {
  await given.subscriber({ emailAddress: 'ada@example.com', type: 'premium' });
  await given.subscriber({ emailAddress: 'ada@example.com', newsletter: await given.newsletter() });
  const ids = (await list('subscribers?q=ADA@')).map(({ id }) => id);

  await staff.post('/admin/api/subscribers/dry-run', { ids }).expect(200, { count: 2, paying: 1 });
  await staff.post('/admin/api/subscribers/actions', { action: 'ban', ids }).expect(200, { changed: 2 });

  expect((await list('events?event_type=subscriber.banned')).map((event) => event.actor_name)).toEqual([
    'staff@example.com',
    'staff@example.com',
  ]);
});

test('a suspended newsletter sends nothing and takes nobody, but can be left', async () => {
  const [stays, leaves] = [await given.subscriber(), await given.subscriber()];
  await given.emailInFlight();
  const suspend = (is_suspended) =>
    staff.patch(`/admin/api/newsletters/${newsletter.id}`, { is_suspended }).expect(204);

  await suspend(true);
  await runJobs();
  await visitor.post('/weekly', 'email=new@example.com').expect(400);
  await api.post(`/v1/emails/${(await given.email()).id}/publish`).expect(403);
  await visitor.post(unsubscribeUrl(ctx, leaves, null)).expect(200);
  expect(smtp.mails).toEqual([]);
  expect(await list('newsletters?q=week')).toMatchObject([
    { on_list: 1, suspension_date: expect.any(String) },
  ]);

  await suspend(false);
  await runJobsAfter({ minutes: 1 });
  expect(smtp.mails).toMatchObject([{ to: stays.emailAddress }]);
});

test('a cancellation that Stripe has not taken is shown there and in the timeline, and can be retried', async () => {
  const subscriber = await given.subscriber({ type: 'premium' });
  const confirmed = async () =>
    (await api.get(`/v1/subscribers/${subscriber.id}/timeline`)).body.results.flatMap((entry) =>
      entry.cancellations.map((one) => one.cancellation.confirmation_date !== null),
    );
  stripe.fail(500);
  await unsubscribe.call(ctx, subscriber, { origin });
  await runJobs();
  const [pending] = await list('cancellations');
  expect(pending.job).toEqual((await list('jobs'))[0]);
  expect(await confirmed()).toEqual([false]);

  await staff.post(`/admin/api/cancellations/${pending.subscription_id}/retry`).expect(204);
  await runJobs();

  expect(await list('cancellations')).toEqual([]);
  expect(await confirmed()).toEqual([true]);
});

test('the overview follows readers as they come, pay and go', async () => {
  const leaver = await given.subscriber();
  await given.subscriber({ type: 'unactivated' });
  await given.subscription(await given.subscriber(), {
    price: (await given.price({ amount: 6000, cadence: 'year' })).stripeId,
  });
  clock.advance({ days: 1 });
  await unsubscribe.call(ctx, leaver, { origin });

  expect((await api.get('/v1/overview?days=2').expect(200)).body).toMatchObject({
    on_list: 1,
    growth: [
      { day: '2030-01-01', joined: 2, left: 0, total: 2 },
      { day: '2030-01-02', joined: 0, left: 1, total: 1 },
    ],
    revenue: [{ month: '2030-01', amount: 500, payers: 1 }],
  });
});
