import { sql } from '@placket/db';
import { clock, ctx, given, reload } from '@placket/testing';
import { lock, rowOf } from './selection.ts';
import { transact } from './transact.ts';
import { updateChanged } from './update-changed.ts';

const update = (email, change) =>
  transact(ctx, { writes: ['emails'] }, async (ctx) =>
    updateChanged(ctx, await lock(ctx, rowOf('emails', email)), change),
  );

test('reports the fields that differed, and leaves the rest alone', async () => {
  const email = await given.email({ subject: 'Before', secondaryId: 4 });
  clock.advance({ days: 1 });

  const changed = await update(email, {
    set: { subject: sql`subject || '!'`, body: email.body, description: undefined, secondaryId: null },
    stamp: { modifiedAt: clock.now() },
  });

  expect(changed.of(email.id)).toEqual({
    subject: { from: 'Before', to: 'Before!' },
    secondaryId: { from: 4, to: null },
  });
  expect(await reload(email)).toEqual({
    ...email,
    subject: 'Before!',
    secondaryId: null,
    modifiedAt: clock.now(),
  });
});

test.each([
  ['nothing differs', { set: { subject: 'Hello', metadata: { b: 2, a: 1 } } }],
  ['nothing is given', { set: {} }],
  ['the precondition fails', { set: { subject: 'New' }, where: sql`status = 'sent'` }],
])('writes no row when %s', async (_, change) => {
  const email = await given.email({ subject: 'Hello', metadata: { a: 1, b: 2 } });
  const version = () => ctx.db.$queryRaw`SELECT xmin::text FROM emails`;
  const before = await version();

  const changed = await update(email, { ...change, stamp: { modifiedAt: new Date(0) } });

  expect(changed.ids).toEqual([]);
  expect(await version()).toEqual(before);
});

test('a value that looks like SQL stays a value', async () => {
  const email = await given.email();
  const metadata = { strings: ['1; DROP TABLE emails'], values: [], sql: 'x' };

  await update(email, { set: { subject: `'; --`, metadata } });

  expect(await reload(email)).toMatchObject({ subject: `'; --`, metadata });
});
