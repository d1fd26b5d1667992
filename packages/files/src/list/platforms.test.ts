import { inspect, read, sample, states, upload, zip } from '../../test/given.ts';

const MAILCHIMP = ['subscribed', 'unsubscribed', 'cleaned'].map((state) => `${state}_members_export.csv`);

/** Leaves out what is empty, so that a snapshot shows only what the file said. */
const filled = (row) =>
  Object.fromEntries(
    Object.entries(row).filter(
      ([, value]) => value && (typeof value !== 'object' || Object.keys(value).length > 0),
    ),
  );

test.each([
  ['buttondown', 'buttondown.csv'],
  ['mailchimp', MAILCHIMP[0]],
  ['mailchimp', MAILCHIMP[1]],
  ['mailchimp', MAILCHIMP[2]],
  ['substack', 'email_list.weekly.csv'],
  ['ghost', 'ghost.csv'],
  ['beehiiv', 'beehiiv.csv'],
  ['kit', 'kit.csv'],
  ['mailerlite', 'mailerlite.csv'],
  ['listmonk', 'listmonk.csv'],
  ['plain', 'plain.csv'],
])('recognises %s in %s', async (platform, name) => {
  const file = upload(sample(name), name);

  expect(await inspect(file)).toMatchObject({ platform, questions: [] });
  expect((await read(file)).map(filled)).toMatchSnapshot();
});

test.each([
  ['listmonk.csv', 'does not say who unsubscribed'],
  ['mailerlite.csv', 'does not say who has left'],
  ['email_list.weekly.csv', 'no paid access'],
])('%s comes with a warning', async (name, warning) => {
  expect((await inspect(sample(name))).warnings).toMatchObject([
    { message: expect.stringContaining(warning) },
  ]);
});

test("Mailchimp's files are read together, those who left first", async () => {
  const entries = Object.fromEntries(MAILCHIMP.map((name) => [`export/${name}`, sample(name)]));
  const file = upload(zip({ ...entries, '__MACOSX/export/._list.csv': 'x@example.com' }), 'export.zip');

  expect(await states(file)).toEqual(['bounced', 'unsubscribed', 'subscribed', 'subscribed']);
});

test.each([
  [MAILCHIMP[1], 'unsubscribed'],
  [MAILCHIMP[2], 'bounced'],
])('%s keeps its meaning when renamed', async (name, state) => {
  expect(await states(upload(sample(name), 'list.csv'))).toEqual([state]);
});

test.each([
  ['posts/1.hello.opens.csv', 'post_id,timestamp,email\n1,2024-01-01,gone@example.com'],
  ['statistics.csv', 'post_id,timestamp,email\n1,2024-01-01,gone@example.com'],
  ['events.csv', 'id,email_id,subscriber__email,event_type\n1,2,gone@example.com,opened'],
  ['team.csv', 'email\neditor@example.com'],
])('%s beside an export is not a list', async (name, content) => {
  const plan = await inspect(
    zip({ 'email_list.optout.csv': sample('email_list.weekly.csv'), [name]: content }),
  );

  expect(plan.tables).toMatchObject([{ name: 'email_list.optout.csv', state: 'subscribed' }]);
});

test("Substack's older file of payers is read after the list that says who left", async () => {
  const payers = 'email,stripe_connected_customer_id,type\ncy@example.net,cus_Cy1,comp';

  const rows = await read(zip({ 'a.csv': payers, 'b.csv': sample('email_list.weekly.csv') }));

  expect(rows.filter((row) => row.emailAddress === 'cy@example.net')).toMatchObject([
    { state: 'unsubscribed' },
    { stripeCustomerId: 'cus_Cy1', isComplimentary: true },
  ]);
});

test('a Substack row that was cut off before its opt-out is rejected', async () => {
  expect((await states(`${sample('email_list.weekly.csv')}ed@example.com,false,,oth`)).at(-1)).toBe(
    'rejected',
  );
});
