import { jest } from '@jest/globals';
import { EVERYONE } from '@placket/core/filter-group';
import { clock, logs } from '@placket/testing';
import { api } from '@placket/testing/server';

const nested = (depth) => `{"metadata":${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}}`;

test.each([
  ['broken JSON', '{"email_address":', 400, /JSON/],
  ['a NUL', { notes: 'a\0b' }, 400, /NUL/],
  ['half a surrogate pair', '{"notes":"\\ud800"}', 400, /surrogate/],
  ['deep nesting', nested(10_000), 400, /32 levels/],
  ['a huge body', { notes: 'a'.repeat(2 ** 20) }, 413, /1048576 bytes/],
])('%s is refused with its cause', async (_, body, status, cause) => {
  const response = await api.post('/v1/subscribers', body).expect(status);

  expect(response.body.detail).toMatch(cause);
});

test('every invalid field is named', async () => {
  const fields = { email: 'ada@example.com', notes: 7, colour: 'red', referring_subscriber_id: 'x' };

  expect((await api.post('/v1/subscribers', fields).expect(422)).body).toMatchSnapshot();
});

test.each([
  ['/v1/emails', { subject: 'a'.repeat(2001) }, 'This must have at most 2,000 characters.'],
  ['/v1/segments', { name: '', filters: EVERYONE }, 'This may not be empty.'],
])('a limit at %s is stated in words', async (path, body, msg) => {
  expect((await api.post(path, body).expect(422)).body.detail).toMatchObject([{ msg }]);
});

test('a caller may ask for RFC 9457', async () => {
  await api
    .get('/v1/subscribers/nobody@example.com')
    .accept('application/problem+json')
    .expect('Content-Type', /^application\/problem\+json/)
    .expect(404, {
      type: 'about:blank',
      title: 'Not Found',
      status: 404,
      detail: 'There is no such subscriber.',
      code: 'not_found',
      metadata: {},
    });
});

test('a bug is a 500 that tells the caller nothing, and is logged with the request’s id', async () => {
  jest.spyOn(clock, 'now').mockImplementationOnce(() => {
    throw new Error('secret detail');
  });

  const { text, headers } = await api.get('/v1/tags').accept('application/problem+json').expect(500);

  expect(text).not.toContain('secret detail');
  expect(logs).toContainEqual(
    expect.objectContaining({ level: 'error', requestId: headers['x-request-id'] }),
  );
});
