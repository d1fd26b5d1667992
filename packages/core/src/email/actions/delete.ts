import { type Email, sql } from '@placket/db';
import * as dropDeliveries from '../../delivery/actions/drop.ts';
import * as recordEvent from '../../external-event/actions/record.ts';
import type { Context } from '../../kernel/context.ts';
import { inChunks, type Outcome } from '../../kernel/in-chunks.ts';
import type { Origin } from '../../kernel/origin.ts';
import { narrow, rowOf, type Selection } from '../../kernel/selection.ts';
import { changeStatus } from '../status.ts';

export interface Options {
  origin: Origin;
}

/** Takes an email out of every list and the archive, frees its slug, and cancels its send. Its ledger stays. */
export async function call(ctx: Context, email: Email, options: Options): Promise<Outcome> {
  return batchCall(ctx, rowOf('emails', email), options);
}

export async function batchCall(
  ctx: Context,
  emails: Selection<'emails'>,
  { origin }: Options,
): Promise<Outcome> {
  return inChunks(ctx, emails, { writes: ['emails'] }, async (ctx, chunk) => {
    const deleted = await narrow(ctx, chunk, sql`status <> 'deleted'`);
    await changeStatus(ctx, deleted, { to: 'deleted', set: { slug: sql`id::text` }, origin });
    await dropDeliveries.batchCall(ctx, deleted.ids);
    await recordEvent.batchCall(ctx, deleted, { type: 'email.deleted', origin });
    return deleted;
  });
}
