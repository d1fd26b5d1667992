import { EventEmitter, on } from 'node:events';
import { text } from 'node:stream/consumers';
import { givenCheckout, useStandIn } from '../fixture.ts';
import { listen } from '../listen.ts';

const { standIn, stripe, clock } = await useStandIn();
const secret = 'whsec_test';
let posts, answers, inbox;

const receiver = await listen(
  async (request, response) => {
    const body = await text(request).catch(() => undefined);
    if (body) inbox.emit('post', body, request.headers['stripe-signature']);
    response.writeHead(answers.shift() ?? 200).end();
  },
  '127.0.0.1',
  0,
);
const webhook = { url: receiver.url, secret };

async function receive(count) {
  const events = [];
  while (events.length < count) {
    const [body, signature] = (await posts.next()).value;
    expect(signature).toContain(`t=${clock.now},`);
    events.push(stripe.webhooks.constructEvent(body, signature, secret, 300, undefined, clock.now * 1000));
  }
  return events;
}

beforeEach(() => {
  inbox = new EventEmitter();
  posts = on(inbox, 'post');
  answers = [];
  standIn.setWebhook({ ...webhook, automatic: false });
});
afterAll(() => receiver.close());

test('held events go out when asked, until they are accepted', async () => {
  standIn.subscribe();
  answers = [500];

  expect(await standIn.deliver()).toEqual([500, 200]);
  expect(await standIn.deliver()).toEqual([200]);
  expect(await standIn.deliver()).toEqual([]);
});

test('events can be delivered out of order and twice', async () => {
  standIn.subscribe();
  const [first, second] = standIn.events;

  await standIn.deliver([second, first, second]);

  expect((await receive(3)).map(({ id }) => id)).toEqual([second.id, first.id, second.id]);
});

test('a checkout is announced with signed events', async () => {
  standIn.setWebhook(webhook);

  standIn.completeCheckout((await givenCheckout(stripe)).id);

  expect(new Set((await receive(3)).map(({ type }) => type))).toEqual(
    new Set(['checkout.session.completed', 'customer.subscription.created', 'invoice.paid']),
  );
});

test('a refused event is tried again', async () => {
  const { id } = standIn.subscribe();
  await standIn.deliver();
  await receive(2);
  standIn.cancelInPortal(id);
  answers = [500, 400];

  standIn.setWebhook(webhook);

  expect((await receive(3)).map(({ id }) => id)).toEqual(Array(3).fill(standIn.events.at(-1).id));
});
