import { sql } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import type { Origin } from '../../kernel/origin.ts';
import { type Listed, rowOf } from '../../kernel/selection.ts';
import { transact } from '../../kernel/transact.ts';
import type { EventType } from '../types.ts';

type About = 'subscribers' | 'emails';

export interface Options {
  type: EventType;
  origin: Origin;
  /** The email behind an event that is about a subscriber. */
  emailId?: string;
  /** Shared by the whole batch, or worked out for each id. */
  metadata?: Record<string, unknown> | ((id: string) => Record<string, unknown>);
}

/** Records that something happened to a subscriber or an email, in the transaction in which it did. */
export async function call(
  ctx: Context,
  subject: { table: About; newsletterId: string; id: string },
  options: Options,
): Promise<void> {
  return batchCall(ctx, rowOf(subject.table, subject), options);
}

export async function batchCall(ctx: Context, subjects: Listed<About>, options: Options): Promise<void> {
  if (subjects.ids.length === 0) return;
  const { type, emailId = null, metadata = {} } = options;
  const { source, ...actor } = options.origin;
  const about = subjects.table === 'emails' ? sql`NULL, id` : sql`id, ${emailId}::uuid`;
  const [shared, each] = typeof metadata === 'function' ? [{}, subjects.ids.map(metadata)] : [metadata, []];

  await transact(ctx, { writes: ['external_events'] }, async (ctx) => {
    await ctx.db.$executeRaw`
      INSERT INTO external_events (newsletter_id, type, subscriber_id, email_id, source, actor, metadata, created_at)
      SELECT ${subjects.newsletterId}::uuid, ${type}, ${about}, ${source}, ${JSON.stringify(actor)}::jsonb,
        coalesce(own, ${JSON.stringify(shared)}::jsonb), ${ctx.clock.now()}
      FROM ROWS FROM (unnest(${subjects.ids}::uuid[]), jsonb_array_elements(${JSON.stringify(each)}::jsonb)) AS subjects (id, own)`;
  });
}
