import { clock, configure, ctx, given, linkIn, smtp } from '@placket/testing';
import { api, apiWith, dashboardFor, visitor } from '@placket/testing/server';
import { runJobs } from '@placket/testing/worker';
import { TOTP } from 'otpauth';

const ADA = { email: 'ada@example.com', password: 'correct horse' };

const post = (path, body) => visitor.post(`/auth/${path}`, body).set('X-Requested-With', 'test');
const signIn = (fields) => post('sign-in', { ...ADA, ...fields });
const whoIs = async ({ headers }) =>
  (await visitor.get('/auth/who').set('Cookie', headers['set-cookie'][0])).body;

async function mailedToken() {
  await runJobs();
  return linkIn(smtp.mails.at(-1), 'dashboard').split('/').at(-1);
}

let ada;
beforeEach(async () => (ada = await given.user({ emailAddress: ADA.email, password: ADA.password })));

test('a session lasts thirty days, and can be revoked from another', async () => {
  const [first, second] = [await signIn().expect(204), await signIn()];
  expect(first.headers['set-cookie'][0]).toMatch(/HttpOnly; Secure; SameSite=Lax/);

  const client = await dashboardFor(ada);
  await client
    .delete(`/auth/sessions/${(await client.get('/auth/sessions')).body.results.at(-1).id}`)
    .expect(204);
  expect((await whoIs(first)).user).toBeNull();
  expect((await whoIs(second)).user).toMatchObject({ email_address: ADA.email });

  clock.advance({ days: 30 });
  expect((await whoIs(second)).user).toBeNull();
});

test('a wrong password and an unknown address get the same answer, ten times', async () => {
  const { body } = await signIn({ email: 'nobody@example.com' }).expect(400);

  for (let guess = 0; guess < 10; guess++) await signIn({ password: 'wrong' }).expect(400, body);

  await signIn().expect(429);
});

test('a form on another site can neither sign in nor use the cookie', async () => {
  await visitor.post('/auth/sign-in', ADA).expect(403);
  const client = await dashboardFor();
  await client.post('/v1/tags', { name: 'Forged', color: '#000' }).unset('X-Requested-With').expect(403);
});

test('with two-step sign-in, each code and each recovery code works once', async () => {
  const client = await dashboardFor(ada);
  const { secret } = (await client.post('/auth/totp', { password: ADA.password }).expect(200)).body;
  const code = () => new TOTP({ secret }).generate({ timestamp: +clock.now() });
  const [recovery] = (await client.post('/auth/totp/confirm', { code: code() }).expect(200)).body
    .recovery_codes;
  clock.advance({ seconds: 30 });

  expect((await signIn()).body.code).toBe('code_required');
  for (const one of [code(), recovery.toUpperCase()]) {
    await signIn({ code: one }).expect(204);
    await signIn({ code: one }).expect(400);
  }
});

test('a reset link works once, and signs everyone out', async () => {
  const before = await signIn();
  await post('password/forgotten', { email: ADA.email }).expect(204);
  const reset = { token: await mailedToken(), password: 'battery staple' };

  await post('password/reset', reset).expect(204);

  await post('password/reset', reset).expect(400);
  await signIn({ password: reset.password }).expect(204);
  expect((await whoIs(before)).user).toBeNull();
});

test.each([
  [false, 403],
  [true, 204],
])('with open registration %s, registering gives %i', async (openRegistration, status) => {
  configure({ openRegistration });

  await post('register', {
    email: 'new@example.com',
    password: ADA.password,
    username: 'fresh',
    name: 'Fresh',
    timezone: 'Asia/Tokyo',
  }).expect(status);

  expect(await ctx.db.newsletter.count({ where: { timezone: 'Asia/Tokyo' } })).toBe(openRegistration ? 1 : 0);
});

describe('an invitation', () => {
  const inviteAs = (email_address, permissions = { email: 'write' }) =>
    api.post('/v1/users', { email_address, permissions }).expect(201);

  test('gives a newcomer an account with those rights, and no newsletter of their own', async () => {
    await inviteAs('new@example.com');

    const who = await whoIs(
      await post(`invitations/${await mailedToken()}`, { password: ADA.password }).expect(204),
    );

    expect(who).toMatchObject({
      user: { may_start_newsletter: false },
      newsletters: [{ permissions: { email: 'write', sending: 'none' } }],
    });
  });

  test('does not sign in to an account that exists, and what it gave can be taken away', async () => {
    const { id } = (await inviteAs(ADA.email)).body;
    const [path, client] = [`invitations/${await mailedToken()}`, await dashboardFor(ada)];

    await post(path, { password: 'someone else’s' }).expect(400);
    await client.post(`/auth/${path}`).expect(204);
    await client.get('/v1/emails').expect(200);

    await api.delete(`/v1/users/${id}`).expect(204);
    await client.get('/v1/emails').expect(401);
  });

  test('cannot carry more rights than its sender has, and neither can a key', async () => {
    const client = apiWith(await given.apiKey({ permissions: { administrivia: 'write' } }));

    await client
      .post('/v1/users', { email_address: 'new@example.com', permissions: { sending: 'read' } })
      .expect(403);
    await client.post('/v1/api_keys', { label: 'More', permissions: { sending: 'read' } }).expect(403);
    await client.post('/v1/api_keys', { label: 'Wider', scope: 'account', permissions: {} }).expect(403);
  });
});
