import { clock, ctx, given } from '@placket/testing';
import { api, apiWith } from '@placket/testing/server';

const draft = (subject = 'Hello', client = api) =>
  client.post('/v1/emails', { subject, status: 'draft' }).set('X-Idempotency-Key', 'once');

test('a repeat gets the first answer and does nothing', async () => {
  const first = await draft().expect(201);

  await draft().expect(201, first.body).expect('Idempotent-Replayed', 'true');

  expect(await ctx.db.email.count()).toBe(1);
});

test('a refusal is repeated too', async () => {
  const first = await draft('two\nlines').expect(422);

  await draft('two\nlines').expect(422, first.body).expect('Idempotent-Replayed', 'true');
});

test('of ten at once, one is carried out', async () => {
  await Promise.all(Array.from({ length: 10 }, () => draft()));

  expect(await ctx.db.email.count()).toBe(1);
});

test('a key cannot be used for a different request', async () => {
  await draft();

  expect((await draft('Goodbye').expect(409)).body.code).toBe('idempotency_key_reused');
});

test('a key belongs to its caller, and lasts a day', async () => {
  await draft();
  await draft('Hello', apiWith(await given.apiKey()));
  clock.advance({ days: 1 });
  await draft();

  expect(await ctx.db.email.count()).toBe(3);
});
