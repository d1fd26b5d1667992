import { ban, deleteSubscriber, unsubscribe } from '@placket/core/subscriber';
import {
  cancellations,
  clock,
  ctx,
  eventsOf,
  eventTypesOf,
  given,
  origin,
  reload,
  stripe,
} from '@placket/testing';
import { visitor } from '@placket/testing/server';
import { runJobs, runJobsAfter } from '@placket/testing/worker';

async function hear(events) {
  const statuses = await stripe.deliver(events);
  await runJobs();
  return statuses;
}

const pay = (subscriber, options) =>
  stripe.subscribe({ metadata: { subscriber_id: subscriber.id }, ...options }).id;

test.each([
  ['active', [], 'premium', 'subscriber.paid'],
  ['trialing', [], 'trialed', 'subscriber.trial_started'],
  ['trialing', ['endPeriod'], 'premium', 'subscriber.trial_ended'],
  ['active', ['failPayment'], 'past_due', 'subscriber.type.changed'],
  ['active', ['cancelInPortal'], 'churning', 'stripe.subscription.churning'],
  ['active', ['cancelInPortal', 'endPeriod'], 'churned', 'subscriber.churned'],
  ['incomplete', [], 'regular', 'subscriber.created'],
])('%s, then %j, makes a reader %s', async (status, steps, type, event) => {
  const subscriber = await given.subscriber();
  const id = pay(subscriber, { status });
  await hear();

  for (const step of steps) {
    stripe[step](id);
    await hear();
  }

  expect((await reload(subscriber)).type).toBe(type);
  expect(await eventTypesOf(subscriber)).toContain(event);
});

test('events may come backwards and twice', async () => {
  const subscriber = await given.subscriber();
  stripe.payInvoice(stripe.failPayment(pay(subscriber)).id);

  const statuses = await hear([...stripe.events, ...stripe.events].toReversed());

  expect(new Set(statuses)).toEqual(new Set([200]));
  expect(await eventsOf(subscriber, 'subscriber.type.changed')).toMatchObject([
    { metadata: { new_value: 'premium' } },
  ]);
});

test('an event is stored before it is acknowledged, so Stripe may be down by the time it is handled', async () => {
  const subscriber = await given.subscriber();
  pay(subscriber);
  stripe.setOutage(500);
  await hear();

  stripe.setOutage(undefined);
  await runJobsAfter({ minutes: 1 });

  expect((await reload(subscriber)).type).toBe('premium');
});

test.each([
  ['unsubscribed', unsubscribe, 'period_end'],
  ['removed', ban, 'now'],
  [undefined, deleteSubscriber, 'now'],
])(
  'a payment that completes for someone who is %s is ended, and revives nobody',
  async (type, action, when) => {
    const subscriber = await given.subscriber();
    await action.call(ctx, subscriber, { origin, hard: true });
    await runJobs();

    pay(subscriber);
    await hear();

    expect((await reload(subscriber))?.type).toEqual(type);
    expect(cancellations()).toEqual([when]);
  },
);

test('a subscription stays with its reader, whoever its metadata names later', async () => {
  const [payer, other] = [await given.subscriber(), await given.subscriber()];
  const id = await given.subscription(payer);

  await ctx.services.stripe.subscriptions.update(id, { metadata: { subscriber_id: other.id } });
  await hear();

  expect((await reload(payer)).type).toBe('premium');
  expect((await reload(other)).type).toBe('regular');
});

test.each([
  ['a wrong secret', { secret: 'whsec_wrong' }],
  ['another body', { payload: '{}' }],
  ['an old signature', { timestamp: 1 }],
])('%s is refused', async (_, wrong) => {
  const payload = JSON.stringify({ id: 'evt_1', object: 'event', type: 'ping', data: { object: {} } });
  const right = { payload, secret: ctx.settings.stripe.webhookSecret, timestamp: clock.now() / 1000 };
  const post = (signed) =>
    visitor
      .post('/hooks/stripe', payload)
      .set('Stripe-Signature', ctx.services.stripe.webhooks.generateTestHeaderString(signed));

  await post({ ...right, ...wrong }).expect(400);
  await post(right).expect(200);
});
