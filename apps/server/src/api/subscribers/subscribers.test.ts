import { formatId } from '@placket/core';
import { clock, eventsOf, given, masked, reload, smtp } from '@placket/testing';
import { api } from '@placket/testing/server';
import { runJobs } from '@placket/testing/worker';

const ADA = 'ada@example.com';

const add = (fields, behavior = 'no_op') =>
  api
    .post('/v1/subscribers', { email_address: ADA, ...fields })
    .set('X-Buttondown-Collision-Behavior', behavior);

test('a new subscriber', async () => {
  const fields = { email_address: ' Ada@Example.com', tags: ['early'], metadata: { city: 'London' } };

  expect(masked((await add(fields).expect(201)).body)).toMatchSnapshot();
});

test.each([
  [undefined, ['Confirm your subscription to The Weekly']],
  ['regular', []],
  ['unsubscribed', []],
])('added with the type %s, they are sent %j', async (type, subjects) => {
  await add({ type }).expect(201);
  await runJobs();

  expect(smtp.subjects()).toEqual(subjects);
});

test('a subscriber is found by TypeID, by UUID and by address in any case', async () => {
  const { id } = await given.subscriber({ emailAddress: ADA });

  for (const reference of [formatId('subscriber', id), id, `sub_${id}`, 'ADA@example.com']) {
    expect((await api.get(`/v1/subscribers/${reference}`)).body.email_address).toBe(ADA);
  }
});

describe('adding an address that is there', () => {
  test('is refused with its id', async () => {
    const { id } = await given.subscriber({ emailAddress: ADA });

    expect((await add({}).expect(400)).body).toMatchObject({
      code: 'email_already_exists',
      metadata: { subscriber_id: formatId('subscriber', id) },
    });
  });

  test.each([
    ['add', { tags: ['new', 'old'], metadata: { old: 1, new: 2 } }],
    ['overwrite', { tags: ['new'], metadata: { new: 2 } }],
  ])('with %s gives %j', async (behavior, expected) => {
    await given.subscriber({ emailAddress: ADA, tags: ['old'], metadata: { old: 1 } });

    const { body } = await add({ tags: ['new'], metadata: { new: 2 } }, behavior).expect(201);

    expect({ tags: body.tags, metadata: body.metadata }).toEqual(expected);
  });

  test.each(['add', 'overwrite'])('with %s does not bring back someone who left', async (behavior) => {
    const subscriber = await given.subscriber({ emailAddress: ADA, type: 'unsubscribed' });

    const { body } = await add({ type: 'regular' }, behavior).expect(400);

    expect(body.code).toBe('subscriber_suppressed');
    expect(await reload(subscriber)).toEqual(subscriber);
  });
});

test('deleting and adding again does not shed an opt-out', async () => {
  await given.subscriber({ emailAddress: ADA, type: 'unsubscribed' });

  await api.delete(`/v1/subscribers/${ADA}`).expect(204);

  await api.get(`/v1/subscribers/${ADA}`).expect(404);
  expect((await add({ type: 'regular' }).expect(400)).body.code).toBe('subscriber_suppressed');
});

test('an update that changes nothing records nothing', async () => {
  const subscriber = await given.subscriber({ emailAddress: ADA, notes: 'Met in London', tags: ['early'] });
  const before = await eventsOf(subscriber);
  const same = { email_address: ADA, notes: 'Met in London', tags: ['early'], type: 'regular' };

  await api.patch(`/v1/subscribers/${ADA}`, same).expect(200);

  expect(await eventsOf(subscriber)).toEqual(before);
});

test('an update that is refused in part changes nothing', async () => {
  const subscriber = await given.subscriber({ emailAddress: ADA });

  const { body } = await api.patch(`/v1/subscribers/${ADA}`, { notes: 'New', type: 'premium' }).expect(400);

  expect(body.code).toBe('subscriber_type_invalid');
  expect(await reload(subscriber)).toEqual(subscriber);
});

describe('the list', () => {
  beforeEach(async () => {
    await given.subscriber({ emailAddress: ADA, tags: ['early'], metadata: { city: 'London' } });
    clock.advance({ days: 1 });
    await given.subscriber({ emailAddress: 'bo_b@example.org', type: 'unsubscribed', utmSource: 'radio' });
  });

  test.each([
    ['', 'ba'],
    ['ordering=email_address', 'ab'],
    ['ordering=metadata:city', 'ab'],
    ['type=regular&type=unsubscribed', 'ba'],
    ['-type=regular', 'b'],
    ['tag=early', 'a'],
    ['-tag=early', 'b'],
    ['tag=early&type=unsubscribed', ''],
    ['email_address=_', 'b'],
    ['domain=EXAMPLE.com', 'a'],
    ['utm_source=radio', 'b'],
    ['date__end=2030-01-01', 'a'],
    ['unsubscription_date__start=2030-01-02', 'b'],
    ["metadata['city']=London", 'a'],
    ["metadata['city']=null", 'b'],
    ["-metadata['city']=London", 'b'],
  ])('?%s is "%s"', async (query, initials) => {
    const { body } = await api.get(`/v1/subscribers?${query}`).expect(200);

    expect(body.results.map((one) => one.email_address[0]).join('')).toBe(initials);
    expect(body.count).toBe(initials.length);
  });

  test.each([
    ['colour=red', 422],
    ['tag=missing', 400],
    ['ordering=id;--', 400],
  ])('?%s is refused with %i', async (query, status) => {
    await api.get(`/v1/subscribers?${query}`).expect(status);
  });
});
