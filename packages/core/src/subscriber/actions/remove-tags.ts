import type { Subscriber } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import { inChunks, type Outcome } from '../../kernel/in-chunks.ts';
import { tagsByReference } from '../../tag/selectors/find.ts';
import { only, type Subscribers } from '../selection.ts';
import { retag, tagIn } from '../tagging.ts';
import type { Options } from './apply-tags.ts';

/** Takes tags off a subscriber. */
export async function call(ctx: Context, subscriber: Subscriber, options: Options): Promise<Outcome> {
  return batchCall(ctx, only(subscriber), options);
}

export async function batchCall(
  ctx: Context,
  subscribers: Subscribers,
  { tags, origin }: Options,
): Promise<Outcome> {
  const known = await tagsByReference(ctx, subscribers.newsletterId, tags);

  return inChunks(ctx, subscribers, { writes: ['subscriber_tags'] }, (ctx, chunk) =>
    retag(ctx, chunk, { remove: tagIn([...known.values()]), origin }),
  );
}
