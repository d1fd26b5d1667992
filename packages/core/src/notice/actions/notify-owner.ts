import type { Context } from '../../kernel/context.ts';
import * as queueNotice from './queue.ts';

type News = Omit<queueNotice.NewNotice, 'emailAddress'>;

/** Tells a newsletter's owner of something that needs them. */
export async function call(ctx: Context, news: News, newsletterId: string): Promise<void> {
  return batchCall(ctx, [news], newsletterId);
}

export async function batchCall(ctx: Context, news: readonly News[], newsletterId: string): Promise<void> {
  if (news.length === 0) return;

  const { name, owner } = await ctx.db.newsletter.findUniqueOrThrow({
    where: { id: newsletterId },
    include: { owner: true },
  });
  await queueNotice.batchCall(
    ctx,
    news.map((one) => ({ ...one, subject: `${name}: ${one.subject}`, emailAddress: owner.emailAddress })),
  );
}
