import { freePort } from '@placket/cli/ports';
import { startSmtp } from '@placket/testing/smtp';
import { createMailer } from './smtp.ts';

const smtp = await startSmtp();
let mailer;

beforeEach(() => {
  smtp.reset();
  mailer = createMailer(smtp.url, 1);
});
afterEach(() => mailer.close());
afterAll(() => smtp.stop());

const list = { id: 'weekly.example.com', unsubscribeUrl: 'https://letters.example/unsubscribe/x' };
const message = (fields) => ({
  messageId: `<${crypto.randomUUID()}@example.com>`,
  date: new Date(),
  from: { name: 'The Weekly', address: 'weekly@example.com' },
  to: 'ada@example.com',
  subject: 'Hello',
  html: '<p>Hello</p>',
  text: 'Hello',
  ...fields,
});

test.each([
  ['MAIL', '550 Sender not allowed', 'deferred'],
  ['MAIL', 'hang up', 'deferred'],
  ['RCPT', '452 Mailbox busy', 'deferred'],
  ['RCPT', '550 No such user', 'refused'],
  ['DATA', '451 Try later', 'deferred'],
  ['DATA', '554 Looks like spam', 'refused'],
  ['DATA', 'hang up', 'uncertain'],
])('at %s, "%s" is %s', async (stage, cue, outcome) => {
  smtp.cue(stage, cue);

  expect(await mailer.send(message())).toMatchObject({ outcome });
});

test('a server that is not there defers', async () => {
  mailer = createMailer(`smtp://127.0.0.1:${await freePort()}`, 1);

  expect(await mailer.send(message())).toEqual({
    outcome: 'deferred',
    detail: expect.stringContaining('ECONNREFUSED'),
  });
});

test('names and subjects stay text', async () => {
  const from = { name: 'Doe, "J" <x@example.org> 手紙', address: 'weekly@example.com' };

  await mailer.send(message({ from, subject: 'Grüße\r\nBcc: eve@example.com' }));

  expect(smtp.mails).toMatchObject([{ from, to: 'ada@example.com', subject: 'Grüße Bcc: eve@example.com' }]);
  expect(smtp.mails[0].headers).not.toHaveProperty('bcc');
});

test('a confirmation overtakes the newsletters that are waiting', async () => {
  const newsletters = [1, 2, 3, 4].map(() => mailer.send(message({ list })));

  await Promise.all([...newsletters, mailer.send(message({ subject: 'Confirm' }))]);

  expect(smtp.mails.slice(0, 2).map(({ subject }) => subject)).toContain('Confirm');
});
