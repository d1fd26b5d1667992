import { createLogger } from '@placket/core';
import { holdSending, releaseHold } from '@placket/core/install';
import { clock, configure, ctx, given, smtp } from '@placket/testing';
import { eventually } from '@placket/testing/eventually';
import { startReceiver } from '@placket/testing/receiver';
import { visitor } from '@placket/testing/server';
import { runJobs, runJobsAfter } from '@placket/testing/worker';

const TOKEN = 'a-token-of-some-length';

test('metrics need their token, and show the queues and the ledger', async () => {
  await visitor.get('/metrics').auth('', { type: 'bearer' }).expect(401);
  configure({ metrics: { token: TOKEN } });
  await given.subscribers(20);
  await given.emailInFlight();
  clock.advance({ seconds: 7 });

  const { text } = await visitor.get('/metrics').auth(TOKEN, { type: 'bearer' }).expect(200);

  expect(text.split('\n')).toEqual(
    expect.arrayContaining([
      'placket_queue_depth{queue="bulk-mail"} 1',
      'placket_outbox_age_seconds{queue="bulk-mail"} 7',
      'placket_deliveries{status="queued"} 20',
    ]),
  );
});

test('an error reaches Sentry without its secrets, and a warning does not', async () => {
  const sentry = await startReceiver();
  const log = createLogger(
    { ...ctx.settings, sentry: { dsn: `${sentry.url.replace('//', '//key@')}/1` } },
    { write() {} },
  );

  log.warn('only a warning');
  log.error({ err: new TypeError(`bad ${ctx.settings.secretKey}`) }, 'request failed');

  await eventually(() =>
    expect(sentry.requests).toMatchObject([{ body: expect.stringContaining('bad [secret]') }]),
  );
  await sentry.stop();
});

test('mail waits while a restore is unacknowledged', async () => {
  await given.subscriber();
  await holdSending.call(ctx, clock.now());
  await given.email({ status: 'about_to_send' });
  await runJobs();
  expect(smtp.mails).toEqual([]);

  await releaseHold.call(ctx);
  await runJobsAfter({ minutes: 1 });

  expect(smtp.mails).toHaveLength(1);
});
