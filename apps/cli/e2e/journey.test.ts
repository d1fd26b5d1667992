import { inChromium, openPage } from '@placket/testing/browser';
import { freshInstall } from '@placket/testing/product';
import { linkIn, startSmtp } from '@placket/testing/smtp';

const ADA = 'ada@example.com';

const smtp = await startSmtp();
afterAll(() => smtp.stop());
beforeEach(() => smtp.reset());

const { api, visitor, demo } = await (await freshInstall({ history: false })).start({ SMTP_URL: smtp.url });

const typeOf = async (address) => (await api.get(`/v1/subscribers/${address}`)).body.type;
const send = (subject) =>
  api
    .post('/v1/emails', { subject, body: 'A **short** letter.' })
    .set('X-Buttondown-Live-Dangerously', 'true')
    .expect(201);

test('a reader signs up, confirms, gets an email and leaves in one click', async () => {
  await visitor.post(`/${demo.username}`, `email=${ADA}`).expect(200);
  await visitor.post(linkIn(await smtp.mailTo(ADA, /Confirm/), 'confirm')).expect(200);

  await send('First');
  const { html, headers } = await smtp.mailTo(ADA, /First/);
  await visitor.post(headers['list-unsubscribe'].slice(1, -1), 'List-Unsubscribe=One-Click').expect(200);

  expect(html).toMatch(/<strong[^>]*>short<\/strong>/);
  expect(await typeOf(ADA)).toBe('unsubscribed');
});

inChromium('in a browser', () => {
  test('the reader’s pages work without JavaScript', async () => {
    const address = 'grace@example.com';
    const { page, problems } = await openPage({ javaScriptEnabled: false });

    await page.goto(`${demo.url}/${demo.username}`);
    await page.getByLabel('Email address').fill(address);
    await page.getByRole('button', { name: 'Subscribe' }).click();
    await page.goto(linkIn(await smtp.mailTo(address, /Confirm/), 'confirm'));
    await page.getByRole('button', { name: 'Confirm my subscription' }).click();
    await page.getByText('You’re subscribed').waitFor();

    await send('Second');
    await page.goto(linkIn(await smtp.mailTo(address, /Second/), 'unsubscribe'));
    await page.getByRole('button', { name: 'Unsubscribe' }).click();
    await page.getByText('You’re unsubscribed').waitFor();

    expect(await typeOf(address)).toBe('unsubscribed');
    expect(problems).toEqual([]);
  });
});
