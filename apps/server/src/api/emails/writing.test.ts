import { dns, given, linkIn, newsletter, smtp } from '@placket/testing';
import { api, visitor } from '@placket/testing/server';
import { runJobs } from '@placket/testing/worker';
import { pick } from 'es-toolkit';

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
  'base64',
);
const SVG = Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>');

const upload = (content) => api.post('/v1/images').attach('image', content, 'picture.png');
const patchNewsletter = (fields) => api.patch(`/v1/newsletters/${newsletter.id}`, fields);

test('each edit is kept, the slug follows a draft’s subject, and an edit from an older copy is refused', async () => {
  const path = `/v1/emails/${(await given.email({ body: 'One' })).id}`;

  expect((await api.patch(path, { subject: 'Café news', body: 'Two', expected_version: 1 })).body.slug).toBe(
    'cafe-news',
  );
  await api.patch(path, { body: 'Other', expected_version: 1 }).expect(409);

  const { results } = (await api.get(`${path}/history?field=body`)).body;
  expect(results.map(({ value }) => value)).toEqual(['Two', 'One']);
  await api.get(`${path}/history/body/${results[1].history_id}`).expect(200, results[1]);
});

test('a render has the header, the footer, the snippets and the chosen reader', async () => {
  const { id } = await given.subscriber({ metadata: { name: 'Ada' } });
  await patchNewsletter({ header: 'Top', footer: 'Bottom' }).expect(200);
  const snippet = (
    await api.post('/v1/snippets', {
      identifier: 'hi',
      name: 'Hi',
      content: '<p>Dear {{ subscriber.metadata.name }}</p>',
    })
  ).body;
  const email = await given.email({ body: '<buttondown-snippet name="hi"></buttondown-snippet>' });

  const { text } = (await api.get(`/v1/emails/${email.id}/renders?target=email&subscriber=${id}`).expect(200))
    .body;

  expect(text).toMatch(/Top\s+Dear Ada\s+.*Bottom/s);
  expect((await api.get(`/v1/snippets/${snippet.id}`)).body.reference_count).toBe(1);
});

test.each([
  () => patchNewsletter({ footer: '{% for %}' }),
  () => patchNewsletter({ custom_subscription_confirmation_email_text: '{% include "/etc/hostname" %}' }),
  () => api.post('/v1/snippets', { identifier: 'hi', name: 'Hi', content: '{% endif %}' }),
])('a broken template is refused when it is saved (%#)', async (save) => {
  expect((await save().expect(400)).body.detail).toMatch(/^Line 1/);
});

test('the confirmation and the welcome can be reworded', async () => {
  await patchNewsletter({
    custom_subscription_confirmation_email_text: 'Nearly there.',
    custom_subscription_confirmed_email_text: 'You are in.',
  });

  await visitor.post('/weekly', 'email=ada@example.com');
  await runJobs();
  await visitor.post(linkIn(smtp.mails[0], 'confirm'));
  await runJobs();

  expect(smtp.mails.map(({ text }) => text)).toEqual([
    expect.stringContaining('Nearly there.'),
    expect.stringContaining('You are in.'),
  ]);
});

test('an image is served to anyone, until it is deleted', async () => {
  const { body } = await upload(PNG).field('metadata', '{"alt":"A dot"}').expect(201);
  expect((await api.get('/v1/images')).body.results).toMatchObject([{ metadata: { alt: 'A dot' } }]);

  await visitor.get(body.image).expect('Content-Type', 'image/png').expect(200, PNG);
  await api.delete(`/v1/images/${body.id}`).expect(204);
  await visitor.get(body.image).expect(404);
});

test.each([
  ['a page', Buffer.from('<script>alert(1)</script>'), 400],
  ['an SVG', SVG, 400],
  ['a huge file', Buffer.alloc(10 * 2 ** 20 + 1), 413],
])('%s is not taken as an image', async (_, content, status) => {
  await upload(content).expect(status);
});

test('an SVG that is meant is served in a sandbox', async () => {
  const { body } = await upload(SVG).set('X-Buttondown-Live-Dangerously', 'true').expect(201);

  await visitor.get(body.image).expect('Content-Security-Policy', /sandbox$/);
});

test('Buttondown’s command-line client can push back what it pulled', async () => {
  await given.email({ status: 'about_to_send' });
  await runJobs();
  for (const list of ['automations', 'snippets', 'images']) {
    await api.get(`/v1/${list}?page=2&page_size=100`).expect(200);
  }
  const [pulled] = (await api.get('/v1/emails?page=1&page_size=100')).body.results;
  const pushed =
    'body subject status slug publish_date description image canonical_url secondary_id metadata email_type featured commenting_mode filters related_email_ids';

  await api.patch(`/v1/emails/${pulled.id}`, pick(pulled, pushed.split(' '))).expect(200, pulled);
});

test.each([
  ['update_email_types', { email_type: 'premium' }, [{ email_type: 'premium' }]],
  ['update_archival_modes', { archival_mode: 'disabled' }, [{ archival_mode: 'disabled' }]],
  ['delete_emails', {}, []],
])('the bulk action %s', async (type, options, expected) => {
  await given.email();

  await api
    .post('/v1/bulk_actions', {
      type,
      metadata: { ids: ['all'], parameters: { status: 'draft' }, ...options },
    })
    .expect(201);
  await runJobs();

  expect((await api.get('/v1/emails')).body.results).toMatchObject(expected);
});

test('the check of the sending domain says what to publish', async () => {
  dns.set('letters.example', 'v=spf1 include:mail.example -all');

  const { body } = await api.get(`/v1/newsletters/${newsletter.id}/sending-domain`).expect(200);

  expect(body.requirements).toContainEqual(
    expect.objectContaining({ name: '_dmarc.letters.example', is_valid: false }),
  );
});

test('a slug leaves out the template tags of its subject', async () => {
  const { slug } = await given.email({ subject: '{% if a %}Hi{% endif %} {{ subscriber.email }}, news' });

  expect(slug).toBe('hi-news');
});
