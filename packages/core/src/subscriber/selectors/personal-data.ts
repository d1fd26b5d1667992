import type { Subscriber } from '@placket/db';
import { omit } from 'es-toolkit';
import type { Context } from '../../kernel/context.ts';
import { reload } from './get.ts';

/** What a reader can download about themselves: everything but the author's private notes. */
export async function personalDataOf(ctx: Context, subscriber: Subscriber): Promise<object> {
  const { tags, ...fields } = omit(await reload(ctx, subscriber), ['notes', 'changes']);
  const theirs = { where: { subscriberId: subscriber.id }, orderBy: { id: 'asc' } } as const;

  return {
    subscriber: fields,
    tags: tags.map(({ name }) => name),
    history: await ctx.db.externalEvent.findMany({ ...theirs, omit: { actor: true } }),
    mail: await ctx.db.delivery.findMany(theirs),
    paidSubscriptions: await ctx.db.stripeSubscription.findMany(theirs),
  };
}
