import { sql, type Subscriber } from '@placket/db';
import * as recordEvent from '../../external-event/actions/record.ts';
import type { Context } from '../../kernel/context.ts';
import { inChunks, type Outcome } from '../../kernel/in-chunks.ts';
import type { Origin } from '../../kernel/origin.ts';
import { updateChanged } from '../../kernel/update-changed.ts';
import type { Metadata } from '../../kernel/values.ts';
import { only, type Subscribers } from '../selection.ts';

export interface Options {
  origin: Origin;
  merge?: Metadata;
  remove?: string[];
}

/** Adds and removes keys of a subscriber's metadata, leaving the others as they are. */
export async function call(ctx: Context, subscriber: Subscriber, options: Options): Promise<Outcome> {
  return batchCall(ctx, only(subscriber), options);
}

export async function batchCall(ctx: Context, subscribers: Subscribers, options: Options): Promise<Outcome> {
  const { merge = {}, remove = [], origin } = options;
  const metadata = sql`(metadata - ${remove}::text[]) || ${JSON.stringify(merge)}::jsonb`;

  return inChunks(ctx, subscribers, { writes: ['subscribers'] }, async (ctx, chunk) => {
    const updated = await updateChanged(ctx, chunk, { set: { metadata } });
    await recordEvent.batchCall(ctx, updated, { type: 'subscriber.updated', origin });
    return updated;
  });
}
