import { given } from '@placket/testing';
import { api } from '@placket/testing/server';

test('following `next` visits every row once', async () => {
  await given.subscribers(5);
  const ids = [];

  for (let link = '/v1/subscribers?page_size=2&type=regular'; link;) {
    const { body, links } = await api.get(link).expect(200);
    expect(links.next ?? null).toBe(body.next);
    ids.push(...body.results.map(({ id }) => id));
    link = body.next;
  }

  expect(ids).toHaveLength(5);
  expect(new Set(ids).size).toBe(5);
});

test('a page past the end is empty', async () => {
  const previous = 'https://letters.example/v1/tags?page=8';

  await api.get('/v1/tags?page=9').expect(200, { count: 0, next: null, previous, results: [] });
});

test.each(['page=0', 'page=x', 'page_size=1001'])('%s is refused', async (query) => {
  await api.get(`/v1/tags?${query}`).expect(422);
});
