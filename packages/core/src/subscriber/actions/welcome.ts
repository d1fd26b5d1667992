import type { Subscriber } from '@placket/db';
import * as queueDelivery from '../../delivery/actions/queue.ts';
import * as recordEvent from '../../external-event/actions/record.ts';
import type { Context } from '../../kernel/context.ts';
import { inChunks, type Outcome } from '../../kernel/in-chunks.ts';
import type { Origin } from '../../kernel/origin.ts';
import { only, type Subscribers } from '../selection.ts';

export interface Options {
  origin: Origin;
}

/** Announces that someone has joined the list, and sends the welcome if the author has written one. */
export async function call(ctx: Context, subscriber: Subscriber, options: Options): Promise<Outcome> {
  return batchCall(ctx, only(subscriber), options);
}

export async function batchCall(
  ctx: Context,
  subscribers: Subscribers,
  { origin }: Options,
): Promise<Outcome> {
  return inChunks(ctx, subscribers, { writes: [] }, async (ctx, chunk) => {
    await recordEvent.batchCall(ctx, chunk, { type: 'subscriber.confirmed', origin });
    if (origin.source !== 'import') await queueDelivery.batchCall(ctx, chunk, { kind: 'welcome' });
    return chunk;
  });
}
