import { inChromium, openPage } from '@placket/testing/browser';
import { freshInstall } from '@placket/testing/product';
import { barriersOn, settled, signIn } from './visit.ts';

const { api, demo } = await (await freshInstall({ history: true })).start();

const first = async (path) => (await api.get(`/v1/${path}`).expect(200)).body.results[0].id;
const create = async (path, body) => (await api.post(`/v1/${path}`, body).expect(201)).body.id;
const draft = await create('emails', {
  subject: 'Next week',
  body: '## Soon\n\nA **draft**.',
  status: 'draft',
});

const SCREENS = [
  ...[
    '',
    '/subscribers',
    '/segments',
    '/tags',
    '/imports',
    '/exports',
    '/bulk-actions',
    '/emails',
    '/snippets',
    '/automations',
    '/automations/new',
    '/prices',
    '/account',
    '/start',
    '/nowhere',
  ],
  ...['', '/sending', '/subscribing', '/embed', '/team', '/api-keys', '/webhooks'].map(
    (path) => `/settings${path}`,
  ),
  `/subscribers/${await first('subscribers?type=premium')}`,
  `/emails/${await first('emails?status=sent')}`,
  `/emails/${draft}/edit`,
  `/automations/${await first('automations')}`,
]
  .map((path) => `/dashboard${path}`)
  .concat(['', '/users', '/subscribers', '/audit', '/jobs', '/cancellations'].map((path) => `/admin${path}`));

inChromium('every screen', () => {
  test.each([
    ['light', 1280],
    ['dark', 390],
  ])('is accessible, fits and logs no error in %s at %i px', async (colorScheme, width) => {
    const { page, problems } = await signIn(demo, { colorScheme, viewport: { width, height: 800 } });

    for (const path of SCREENS) {
      await page.goto(path);
      await settled(page);
      problems.push(...(await barriersOn(page)));
      if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
        problems.push(`${path} is too wide`);
      if (await page.getByText('This could not be loaded').count()) problems.push(`${path} did not load`);
    }

    expect(problems).toEqual([]);
  });

  test('for someone who is signed out is accessible', async () => {
    const { page, problems } = await openPage({ baseURL: demo.url });

    for (const path of ['sign-in', 'register', 'forgot-password', 'reset-password/any']) {
      await page.goto(`/dashboard/${path}`);
      await settled(page);
      problems.push(...(await barriersOn(page)));
    }

    expect(problems).toEqual([]);
  });

  test('of the queues loads nothing from outside', async () => {
    const { page, problems } = await signIn(demo);

    await page.goto('/admin/queues');
    await page.getByText('webhooks').first().waitFor();

    expect(problems).toEqual([]);
  });
});
