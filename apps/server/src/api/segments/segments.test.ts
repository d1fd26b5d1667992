import { clock, given } from '@placket/testing';
import { api } from '@placket/testing/server';

let tag;

const filter = (text) => {
  const [field, operator, value = ''] = text.replace('TAG', tag.id).split(' ');
  return { field: `subscriber.${field}`, operator, value };
};
const group = (predicate, filters, groups = []) => ({ predicate, filters: filters.map(filter), groups });
const save = (filters) => api.post('/v1/segments', { name: 'Some', filters });

async function initialsIn(filters) {
  const { id } = (await save(filters).expect(201)).body;
  const { results } = (await api.get(`/v1/subscribers?segment=${id}&ordering=email_address`)).body;
  return results.map((one) => one.email_address[0]).join('');
}

beforeEach(async () => {
  tag = await given.tag();
  await given.subscriber({
    emailAddress: 'ada@example.com',
    tags: [tag.name],
    metadata: { age: 36, city: 'London' },
  });
  clock.advance({ days: 1 });
  await given.subscriber({ emailAddress: 'bob@example.org', type: 'premium', metadata: { age: 'nine' } });
});

test.each([
  ['tags contains TAG', 'a'],
  ['tags not_contains TAG', 'b'],
  ['tags is_empty', 'b'],
  ['status contains premium', 'b'],
  ['email contains .ORG', 'b'],
  ['metadata.city equals London', 'a'],
  ['metadata.city not_equals London', 'b'],
  ['metadata.city is_not_empty', 'a'],
  ['metadata.age greater_than 4', 'a'],
  ['subscription_date greater_than 2030-01-01', 'b'],
  ['upgrade_date is_empty', 'a'],
  ['price is_not_empty', 'b'],
])('%s matches "%s"', async (text, initials) => {
  expect(await initialsIn(group('and', [text]))).toBe(initials);
});

test('groups nest, and an empty one matches everyone', async () => {
  const either = group('or', ['tags contains TAG', 'status equals gifted']);

  expect(await initialsIn(group('and', [], [either, group('or', [])]))).toBe('a');
});

test.each([
  ['shoe_size equals 9', 'filter_invalid__field'],
  ['tags contains Friends', 'filter_invalid__tag'],
  ['status greater_than premium', 'filter_invalid'],
  ['churn_date less_than soon', 'filter_invalid'],
])('%s is refused as %s', async (text, code) => {
  expect((await save(group('and', [text])).expect(400)).body.code).toBe(code);
});

test('a segment is renamed and deleted, and its name is its own', async () => {
  const path = `/v1/segments/${(await save(group('and', []))).body.id}`;

  expect((await save(group('and', [])).expect(400)).body.code).toBe('name_already_exists');
  expect((await api.patch(path, { name: 'All', filters: null })).body.name).toBe('All');
  await api.delete(path).expect(204);
  await api.get(path).expect(404);
});
