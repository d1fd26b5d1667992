import { formatId } from '@placket/core';
import { given } from '@placket/testing';
import { api } from '@placket/testing/server';

test('a note is attached, listed and deleted', async () => {
  const model_id = formatId('subscriber', (await given.subscriber()).id);
  await api
    .post('/v1/notes', { body: 'Other', model_type: 'tag', model_id: (await given.tag()).id })
    .expect(201);

  const { body } = await api
    .post('/v1/notes', { body: 'Met in London', model_type: 'subscriber', model_id })
    .expect(201);
  expect((await api.get(`/v1/notes?model_id=${model_id}`)).body.results).toEqual([body]);

  await api.delete(`/v1/notes/${body.id}`).expect(204);
  expect((await api.get('/v1/notes?model_type=subscriber')).body.count).toBe(0);
});

test('a note cannot be about another newsletter’s reader', async () => {
  const { id } = await given.subscriber({ newsletter: await given.newsletter() });

  await api.post('/v1/notes', { body: 'Hello', model_type: 'subscriber', model_id: id }).expect(404);
});
