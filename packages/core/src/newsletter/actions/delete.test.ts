import { cancellations, ctx, given, newsletter, origin, reload, smtp } from '@placket/testing';
import { runJobs } from '@placket/testing/worker';
import { triggers } from '../../../../../prisma/triggers.ts';
import * as releaseEmail from '../../email/actions/release.ts';
import * as deleteNewsletter from './delete.ts';

test('deleting a newsletter ends its billing and its send, and leaves only what billing needs', async () => {
  const neighbour = await given.subscriber({ newsletter: await given.newsletter(), type: 'premium' });
  await given.subscriber({ type: 'premium', tags: ['early'] });
  await given.price();
  await releaseEmail.call(ctx, (await given.email({ status: 'about_to_send' })).id);

  await deleteNewsletter.call(ctx, newsletter, { origin });
  await runJobs();

  const left = [];
  for (const table of Object.keys(triggers)) {
    const rows = await ctx.db.$queryRawUnsafe(
      `SELECT 1 FROM ${table} AS t WHERE to_jsonb(t)::text LIKE $1`,
      `%${newsletter.id}%`,
    );
    if (rows.length > 0) left.push(table);
  }
  expect(left).toEqual(['deleted_subscribers', 'stripe_subscriptions']);
  expect([cancellations(), smtp.mails]).toEqual([['now'], []]);
  expect(await reload(neighbour)).toEqual(neighbour);
});
