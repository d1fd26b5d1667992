import { given, smtp } from '@placket/testing';
import { api, readerFor, visitor } from '@placket/testing/server';
import { runJobs } from '@placket/testing/worker';

const WALLED = 'Open words.\n\n<div role="paywall"></div>\n\nSecret words.';
const POST = '/weekly/archive/hello';

const publish = (fields) => given.email({ status: 'imported', body: 'Secret words.', ...fields });

async function publicPages() {
  const paths = [
    '/weekly',
    '/weekly/archive',
    POST,
    '/weekly/rss',
    '/weekly/sitemap.xml',
    '/v1/public/emails/weekly',
  ];
  const pages = await Promise.all(paths.map((path) => visitor.get(path).buffer()));
  const { count } = (await visitor.get('/v1/public/emails/weekly?q=secret')).body;
  return { text: pages.map(({ text }) => text).join(), isFound: count > 0 };
}

test('a post is listed, searchable, in the feed and the sitemap, and has a preview', async () => {
  await publish({ subject: 'Hello & {{ newsletter.name }}', slug: 'hello' });

  await visitor.get('/weekly/archive?q=WORDS+secret').expect(200, /Hello &amp; The Weekly/);
  await visitor.get('/weekly/archive?q=%25').expect(200, /No issue mentions/);
  await visitor.get(POST).expect(200, /<meta property="og:description" content="Secret words."/);
  await visitor.get('/weekly/sitemap.xml').expect(200, /archive\/hello<\/loc>/);
  await visitor.get('/weekly/p/hello').expect(301);
  expect((await visitor.get('/weekly/rss').buffer()).text).toMatch(/<item>.*Secret words/s);
  expect((await publicPages()).isFound).toBe(true);
});

test.each([
  [{ body: WALLED }, 'premium', 'regular'],
  [{ type: 'premium' }, 'gifted', 'churned'],
  [{ archivalMode: 'enabled_for_paid_subscribers' }, 'past_due', 'regular'],
  [{ archivalMode: 'enabled_for_subscribers' }, 'regular', 'unsubscribed'],
  [{ body: '{% if subscriber.can_view_premium_content %}Secret words.{% endif %}' }, 'premium', 'regular'],
])('the text of %j is for a %s reader, and not for a %s one or the public', async (fields, may, mayNot) => {
  await publish(fields);
  async function seenBy(type) {
    const reader = readerFor(await given.subscriber({ type }));
    return (await reader.get(POST).expect(200)).text;
  }

  expect(await seenBy(may)).toContain('Secret');
  expect(await seenBy(mayNot)).not.toContain('Secret');
  expect(await publicPages()).toEqual({ text: expect.not.stringContaining('Secret'), isFound: false });
});

test.each([
  { status: 'draft' },
  { status: 'transactional' },
  { type: 'private' },
  { archivalMode: 'disabled' },
])('%j is not in the archive', async (fields) => {
  await publish(fields);

  await visitor.get(POST).expect(404);
  expect((await publicPages()).text).not.toContain('Hello');
});

test.each([
  ['an edit', ({ email }) => api.patch(`/v1/emails/${email.id}`, { body: WALLED })],
  [
    'a snippet',
    ({ snippet }) => api.patch(`/v1/snippets/${snippet.id}`, { content: '<div role="paywall"></div>' }),
  ],
])('a wall that %s adds later hides the text everywhere', async (_, addWall) => {
  const snippet = (await api.post('/v1/snippets', { identifier: 'top', name: 'Top' })).body;
  const email = await publish({
    body: '<buttondown-snippet name="top"></buttondown-snippet>\n\nSecret words.',
  });

  await addWall({ email, snippet }).expect(200);

  expect(await publicPages()).toEqual({ text: expect.not.stringContaining('Secret'), isFound: false });
});

test.each([
  ['deleted', (path) => api.delete(path)],
  ['renamed', (path) => api.patch(path, { identifier: 'other' })],
])('a snippet that holds a post’s wall cannot be %s', async (_, change) => {
  const fields = { identifier: 'top', name: 'Top', content: '<div role="paywall"></div>' };
  const snippet = (await api.post('/v1/snippets', fields)).body;
  await publish({ body: '<buttondown-snippet name="top"></buttondown-snippet>\n\nSecret words.' });

  await change(`/v1/snippets/${snippet.id}`).expect(400, /snippet_holds_wall/);

  expect(await publicPages()).toEqual({ text: expect.not.stringContaining('Secret'), isFound: false });
});

test('walled text is mailed to paying readers alone', async () => {
  await given.subscriber({ emailAddress: 'free@example.com' });
  await given.subscriber({ emailAddress: 'paid@example.com', type: 'premium' });

  await given.email({ body: WALLED, status: 'about_to_send' });
  await runJobs();

  const parts = Object.fromEntries(
    smtp.mails.map(({ to, html, text }) => [to, [html, text].map((part) => part.includes('Secret'))]),
  );
  expect(parts).toEqual({ 'free@example.com': [false, false], 'paid@example.com': [true, true] });
});

test('an author’s HTML cannot run script here', async () => {
  await publish({
    body: '<script>alert(1)</script><img src="https://a.example/x" onerror="alert(1)"><a href="javascript:alert(1)">x</a>',
  });

  const { text } = await visitor.get(POST).expect('Content-Security-Policy', /^default-src 'none'/);

  expect(text).not.toContain('alert(');
});
