import type { Email } from '@placket/db';
import { STRANGER } from '../../archive/access.ts';
import { renderPost } from '../../archive/selectors/render.ts';
import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { transact } from '../../kernel/transact.ts';

/** Stores what a stranger may read of an email, so that lists and search cannot see behind a wall. */
export async function call(ctx: Context, email: Email): Promise<void> {
  const newsletter = await ctx.db.newsletter.findUniqueOrThrow({ where: { id: email.newsletterId } });
  const { subject: title, text: teaser } = await renderPost(ctx, { newsletter, email }, STRANGER);

  await transact(ctx, { writes: ['emails'] }, (ctx) =>
    ctx.db.email.update({ where: { id: email.id }, data: { title, teaser } }),
  );
}

export const batchCall = oneByOne(call);
