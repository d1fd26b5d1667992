import { seconds, useStandIn } from './fixture.ts';

const { standIn, stripe } = await useStandIn();
const pause = (id) => stripe.subscriptions.update(id, { pause_collection: { behavior: 'void' } });

test.each([
  ['active', ['endPeriod'], 'active', '2027-03-28', ['updated', 'paid']],
  ['trialing', ['endPeriod'], 'active', '2027-03-14', ['updated', 'paid']],
  ['past_due', ['endPeriod'], 'past_due', '2027-03-28', ['updated', 'payment_failed']],
  ['active', ['pause', 'endPeriod'], 'active', '2027-03-28', ['updated', 'updated']],
  ['active', ['cancelInPortal', 'endPeriod'], 'canceled', '2027-02-28', ['updated', 'deleted']],
  ['active', ['failPayment'], 'past_due', '2027-02-28', ['payment_failed', 'updated']],
  ['past_due', ['payInvoice'], 'active', '2027-02-28', ['paid', 'updated']],
])('%s, then %j, is %s until %s', async (from, steps, status, end, events) => {
  const { id } = standIn.subscribe({ status: from });
  const earlier = standIn.events.length;

  for (const step of steps) await { ...standIn, pause }[step](id);

  expect(await stripe.subscriptions.retrieve(id)).toMatchObject({
    status,
    items: { data: [{ current_period_end: seconds(end) }] },
  });
  expect(standIn.events.slice(earlier).map(({ type }) => type.split('.').at(-1))).toEqual(events);
});

test.each(['endPeriod', 'failPayment', 'payInvoice', 'cancelInPortal'])(
  '%s cannot revive one that ended',
  (step) => {
    const { id } = standIn.subscribe({ status: 'canceled' });

    expect(() => standIn[step](id)).toThrow('The subscription');
  },
);

test('an event keeps the subscription as it was, and names what changed', () => {
  const { id } = standIn.subscribe();

  standIn.cancelInPortal(id);

  const [created, paid, updated] = standIn.events;
  expect(created.data.object.cancel_at).toBeNull();
  expect(paid.data.object.parent.subscription_details.subscription).toBe(id);
  expect(updated.data.previous_attributes).toEqual({ cancel_at: null, canceled_at: null });
});
