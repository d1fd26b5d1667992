import { randomUUID } from 'node:crypto';
import { changeEmailAddress } from '@placket/core/subscriber';
import { configure, ctx, eventsOf, given, origin, reload, smtp } from '@placket/testing';
import { api, visitor } from '@placket/testing/server';
import { runJobs } from '@placket/testing/worker';

const ADA = 'ada@example.com';
const TOKEN = 'a-token-of-some-length';

const dsn = ({ action = 'failed', status, id = randomUUID() }) =>
  `Message-ID: <${randomUUID()}@mx.example>
Content-Type: multipart/report; report-type=delivery-status; boundary=b

--b
Content-Type: message/delivery-status

Reporting-MTA: dns; mx.example

Final-Recipient: rfc822; ${ADA}
Action: ${action}
Status: ${status}

--b
Content-Type: text/rfc822-headers

X-Placket-Delivery: ${id}

--b--
`;

const report = (raw, token = TOKEN) =>
  visitor.post('/hooks/mail/report', raw).auth(token, { type: 'bearer' });

let subscriber;
beforeEach(async () => {
  configure({ feedback: { token: TOKEN } });
  subscriber = await given.subscriber({ emailAddress: ADA });
});

test.each([
  [{ status: '5.1.1' }, 1, 'undeliverable'],
  [{ status: '5.2.2' }, 2, 'regular'],
  [{ status: '5.2.2' }, 3, 'undeliverable'],
  [{ status: '5.7.1' }, 3, 'regular'],
  [{ status: '4.4.7', action: 'delayed' }, 3, 'regular'],
])('%j, reported %i times, leaves the reader %s', async (fields, times, type) => {
  for (let time = 0; time < times; time++) await report(dsn(fields)).expect(200);

  expect((await reload(subscriber)).type).toBe(type);
});

test('the same report counts once', async () => {
  const raw = dsn({ status: '5.2.2' });

  for (let time = 0; time < 3; time++) await report(raw).expect(200);

  expect(await eventsOf(subscriber, 'subscriber.bounced')).toHaveLength(1);
});

test('a bounce counts against its email, and not against an address that was corrected since', async () => {
  const email = await given.email({ status: 'about_to_send' });
  await runJobs();
  await changeEmailAddress.call(ctx, subscriber, { emailAddress: 'ada@example.org', origin });

  await report(dsn({ status: '5.1.1', id: smtp.mails[0].headers['x-placket-delivery'] })).expect(200);

  expect((await reload(subscriber)).type).toBe('regular');
  expect((await api.get(`/v1/emails/${email.id}/analytics`)).body).toMatchObject({
    deliveries: 0,
    permanent_failures: 1,
  });
});

test('after a hard bounce, not even a confirmation is sent', async () => {
  await report(dsn({ status: '5.1.1' }));

  await visitor.post('/weekly', `email=${ADA}`);
  await runJobs();

  expect(smtp.mails).toEqual([]);
});

test.each(['report', 'ses', 'postmark', 'mailgun', 'sendgrid', 'resend'])(
  '%s refuses a stranger',
  async (source) => {
    await visitor
      .post(`/hooks/mail/${source}`, dsn({ status: '5.1.1' }))
      .auth('wrong', { type: 'bearer' })
      .expect(401);
  },
);
