import { clock, ctx, eventTypesOf, given, origin, reload, smtp } from '@placket/testing';
import { runJobs } from '@placket/testing/worker';
import { triggers } from '../../../../../prisma/triggers.ts';
import * as changeEmailAddress from './change-email-address.ts';
import * as deleteSubscriber from './delete.ts';
import * as unsubscribe from './unsubscribe.ts';

async function tablesMentioning(text) {
  const rowsOf = (table) =>
    ctx.db.$queryRawUnsafe(`SELECT 1 FROM ${table} WHERE to_jsonb(${table})::text ILIKE $1`, `%${text}%`);
  const found = await Promise.all(
    Object.keys(triggers).map(async (table) => ((await rowsOf(table)).length > 0 ? table : [])),
  );
  return found.flat();
}

async function givenReaderWithHistory() {
  const subscriber = await given.subscriber({
    emailAddress: 'lovelace@example.com',
    notes: 'Lovelace',
    tags: ['early'],
  });
  smtp.cue('RCPT', '550 <lovelace@example.com> is unknown');
  await given.email({ status: 'about_to_send' });
  await runJobs();
  await changeEmailAddress.call(ctx, subscriber, { emailAddress: 'lovelace@example.org', origin });
  await unsubscribe.call(ctx, subscriber, { origin, reason: 'Signed, Lovelace' });
  return subscriber;
}

test('a soft delete hides them at once, and erases them after 30 days', async () => {
  const subscriber = await givenReaderWithHistory();

  await deleteSubscriber.call(ctx, subscriber, { origin });

  expect(await reload(subscriber)).toBeNull();
  clock.advance({ days: 29 });
  await runJobs();
  expect(await tablesMentioning('lovelace')).toEqual(
    expect.arrayContaining(['deleted_subscribers', 'deliveries', 'external_events']),
  );
  clock.advance({ days: 1 });
  await runJobs();
  expect(await tablesMentioning('lovelace')).toEqual([]);
});

test('a hard delete erases them now, and keeps the count of what happened', async () => {
  const subscriber = await givenReaderWithHistory();

  await deleteSubscriber.call(ctx, subscriber, { origin, hard: true });
  await runJobs();

  expect(await tablesMentioning('lovelace')).toEqual([]);
  expect(await eventTypesOf(subscriber)).toEqual(
    expect.arrayContaining(['subscriber.unsubscribed', 'subscriber.deleted']),
  );
  expect(await ctx.db.delivery.count()).toBe(1);
});
