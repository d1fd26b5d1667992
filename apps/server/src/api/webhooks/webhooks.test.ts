import { createHmac } from 'node:crypto';
import { dispatchEvent } from '@placket/core/external-event';
import { prune } from '@placket/core/install';
import { unsubscribe } from '@placket/core/subscriber';
import { createWebhook, postWebhook } from '@placket/core/webhook';
import { clock, configure, ctx, eventsOf, given, masked, newsletter, origin, smtp } from '@placket/testing';
import { eventually } from '@placket/testing/eventually';
import { startReceiver } from '@placket/testing/receiver';
import { api } from '@placket/testing/server';
import { runJobs, runJobsAfter, runJobsHourly } from '@placket/testing/worker';

let receiver;

beforeEach(async () => {
  receiver = await startReceiver();
  configure({ outbound: { allowHosts: ['127.0.0.1'] } });
});
afterEach(() => receiver.stop());

const create = (fields) =>
  api.post('/v1/webhooks', { url: receiver.url, event_types: ['subscriber.created'], ...fields });
const givenWebhook = async (fields) => `/v1/webhooks/${(await create(fields).expect(201)).body.id}`;
const attemptsOf = async (webhook) => (await api.get(`${webhook}/attempts`)).body.results;
const failWith = (status) => (receiver.answer = (response) => response.writeHead(status).end('Oh no'));

test('an event is posted as Buttondown posts it, signed', async () => {
  await givenWebhook({ signing_key: 'sécret' });

  await unsubscribe.call(ctx, await given.subscriber(), { origin });
  await given.subscriber({ newsletter: await given.newsletter() });
  await runJobs();

  const [{ body, headers }, ...others] = receiver.requests;
  expect(masked(JSON.parse(body))).toEqual({
    id: 'ext_evt_<id>',
    event_type: 'subscriber.created',
    data: { newsletter: 'news_<id>', subscriber: 'sub_<id>' },
  });
  expect(others).toEqual([]);
  expect(headers['x-buttondown-signature']).toBe(
    `sha256=${createHmac('sha256', 'sécret').update(body).digest('hex')}`,
  );
});

test('a failure is logged, and tried again after a wait', async () => {
  const webhook = await givenWebhook();
  failWith(503);
  await given.subscriber();
  await runJobs();
  expect(await attemptsOf(webhook)).toMatchObject([
    { status: 'unattempted', attempt_count: 1, error_message: 'HTTP 503: Oh no' },
  ]);

  failWith(204);
  await runJobsAfter({ seconds: 15 });

  expect(await attemptsOf(webhook)).toMatchObject([{ status: 'successful', attempt_count: 2 }]);
});

test('a retry is put off only along with the job that waits for it', async () => {
  const webhook = await givenWebhook();
  await given.subscriber();
  await dispatchEvent.call(ctx, (await ctx.db.externalEvent.findFirst()).id);
  receiver.answer = async (response) => {
    await ctx.db.$executeRaw`ALTER TABLE jobs ADD CONSTRAINT broken CHECK (FALSE) NOT VALID`;
    response.writeHead(503).end();
  };

  await expect(postWebhook.call(ctx, (await ctx.db.webhook.findFirst()).id)).rejects.toThrow('broken');

  await ctx.db.$executeRaw`ALTER TABLE jobs DROP CONSTRAINT broken`;
  expect(await attemptsOf(webhook)).toMatchObject([{ attempt_count: 0 }]);
});

test('five events that fail for good disable it and tell the owner, and a replay makes up for them', async () => {
  const webhook = await givenWebhook();
  failWith(500);
  await given.subscribers(5);

  await runJobsHourly(10);
  expect((await api.get(webhook)).body.status).toBe('disabled');
  expect(smtp.subjects()).toEqual(['A webhook has been disabled']);

  failWith(200);
  await api.patch(webhook, { status: 'enabled' }).expect(200);
  await api.post('/v1/bulk_actions', {
    type: 'replay_events',
    metadata: { ids: ['all'], parameters: { date__start: '2030-01-01' } },
  });
  await runJobs();
  expect((await api.get(`${webhook}/attempts?status=successful`)).body.count).toBe(5);
});

test('an endpoint that hangs delays no other', async () => {
  const [slow, { promise: released, resolve: release }] = [await startReceiver(), Promise.withResolvers()];
  slow.answer = (response) => released.then(() => response.end());
  await givenWebhook({ url: slow.url });
  const webhook = await givenWebhook();
  await given.subscribers(20);

  const running = runJobs();
  await eventually(async () =>
    expect((await api.get(`${webhook}/attempts?status=successful`)).body.count).toBe(20),
  );

  expect(await ctx.db.webhookAttempt.count({ where: { tries: 0 } })).toBe(20);
  release();
  await running.finally(() => slow.stop());
});

test('what a dead worker was posting is posted again', async () => {
  const { id } = await createWebhook.call(
    ctx,
    { url: receiver.url, eventTypes: ['subscriber.created'] },
    newsletter.id,
  );
  await dispatchEvent.call(ctx, (await eventsOf(await given.subscriber()))[0].id);
  const dying = {
    ...ctx,
    services: {
      outbound: () => {
        throw new Error('killed');
      },
    },
  };
  await expect(postWebhook.call(dying, id)).rejects.toThrow('killed');

  await runJobsHourly(2);

  expect(receiver.requests).toHaveLength(1);
});

test('a test is tried once', async () => {
  const webhook = await givenWebhook({ status: 'disabled' });
  failWith(500);

  await api.post(`${webhook}/test?event_type=email.sent`).expect(204);
  await runJobsHourly(2);

  expect(await attemptsOf(webhook)).toMatchObject([
    { status: 'failed', event_type: 'email.sent', attempt_count: 1 },
  ]);
});

test('a private address is refused when it is saved, and a name for one when it is posted to', async () => {
  ctx.settings.outbound.allowHosts = [];
  await create().expect(400);

  const webhook = await givenWebhook({ url: receiver.url.replace('127.0.0.1', 'localhost') });
  await given.subscriber();
  await runJobs();

  expect((await attemptsOf(webhook))[0].error_message).toEqual(expect.stringContaining('not a public'));
  expect(receiver.requests).toEqual([]);
});

test('an automation’s post is retried too, and its attempt shows when it has failed for good', async () => {
  await given.automation({
    trigger: 'subscriber.created',
    steps: [{ type: 'send_post_request', metadata: { url: receiver.url } }],
  });
  failWith(500);
  const { id } = await given.subscriber();

  await runJobsHourly(10);

  const { results } = (await api.get(`/v1/subscribers/${id}/automations`)).body;
  expect(results).toMatchObject([{ status: 'failed', reason: 'The post failed 10 times: HTTP 500' }]);
  expect((await api.get('/v1/webhooks')).body.count).toBe(0);
});

test('old attempts are pruned, and events only if a retention is set for them', async () => {
  const webhook = await givenWebhook();
  await given.subscriber();
  await runJobs();
  async function left() {
    await prune.call(ctx, clock.now());
    return { attempts: (await attemptsOf(webhook)).length, events: await ctx.db.externalEvent.count() };
  }

  expect(await left()).toEqual({ attempts: 1, events: 1 });
  clock.advance({ days: 30 });
  expect(await left()).toEqual({ attempts: 0, events: 1 });
  configure({ retention: { eventDays: 30 } });
  expect(await left()).toEqual({ attempts: 0, events: 0 });
});
