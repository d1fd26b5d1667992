import { ctx, given, masked, newsletter } from '@placket/testing';
import { api, apiWith } from '@placket/testing/server';

const FIELDS = { username: 'Field-Notes', name: 'Field Notes', description: '' };

const create = async (fields, key = {}) =>
  apiWith(await given.apiKey({ scope: 'account', ...key })).post('/v1/newsletters', fields);

test('a new newsletter comes with a key that works, and is shown only once', async () => {
  const { body } = await create(FIELDS);

  const { results } = (await apiWith(body.api_key).get('/v1/newsletters')).body;

  expect(masked(results)).toMatchSnapshot();
  expect(JSON.stringify(await ctx.db.apiKey.findMany())).not.toContain(body.api_key);
});

test('its key has no right that the key which made it lacks', async () => {
  const { body } = await create(FIELDS, { permissions: { administrivia: 'write' } });

  await apiWith(body.api_key).get('/v1/subscribers').expect(403);
});

test('a newsletter’s own key cannot create another', async () => {
  await api.post('/v1/newsletters', FIELDS).expect(403);
});

test.each([
  ['WEEKLY', 'username_already_exists'],
  ['admin', 'username_reserved'],
  ['ab', 'username_too_short'],
  ['a/b/c', 'username_malformed'],
])('the username %s is refused as %s', async (username, code) => {
  expect((await create({ ...FIELDS, username })).body.code).toBe(code);
});

test('whatever is read can be written back', async () => {
  const path = `/v1/newsletters/${newsletter.id}`;
  const { id, api_key, creation_date, ...fields } = (await api.get(path)).body;

  await api
    .patch(path, { ...fields, name: 'The Daily' })
    .expect(200, { id, api_key, creation_date, ...fields, name: 'The Daily' });
});

test.each([
  [{ locale: 'en' }, 200],
  [{ locale: 'fr' }, 422],
  [{ timezone: 'Mars/Olympus' }, 422],
  [{ from_name: 'Ada\r\nBcc: eve@example.com' }, 422],
  [{ subscription_redirect_url: 'javascript:alert(1)' }, 422],
])('an update with %j gives %i', async (fields, status) => {
  await api.patch(`/v1/newsletters/${newsletter.id}`, fields).expect(status);
});
