import { sql } from '@placket/db';
import * as reserveNumbers from '../../counter/actions/reserve.ts';
import * as queueDelivery from '../../delivery/actions/queue.ts';
import * as recordEvent from '../../external-event/actions/record.ts';
import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { SYSTEM } from '../../kernel/origin.ts';
import { transact } from '../../kernel/transact.ts';
import { updateChanged } from '../../kernel/update-changed.ts';
import { audienceOf } from '../selectors/audience.ts';
import { lockEmail } from '../selectors/find.ts';
import { changeStatus } from '../status.ts';

/** Begins a send whose undo window has closed: the audience of this moment is written to the ledger. */
export async function call(ctx: Context, emailId: string): Promise<void> {
  const stale = await ctx.db.email.findUnique({ where: { id: emailId } });
  if (!stale) return;
  const now = ctx.clock.now();

  await transact(ctx, { writes: ['emails'] }, async (ctx) => {
    const [row, email] = await lockEmail(ctx, stale);
    // An email that was recalled and sent again has a later time, and a job of its own.
    const isDue = sql`release_at <= ${now}`;
    const set = { publishedAt: email.publishedAt ?? now };
    if (!(await changeStatus(ctx, row, { to: 'in_flight', where: isDue, set, origin: SYSTEM }))) return;

    const secondaryId =
      email.secondaryId ??
      (await reserveNumbers.call(ctx, { newsletterId: email.newsletterId, name: 'emails', count: 1 }));
    await updateChanged(ctx, row, { set: { secondaryId } });
    await queueDelivery.batchCall(ctx, audienceOf(email), { kind: 'broadcast', emailId });
    // In Buttondown's vocabulary an email is "created" when it starts to go out.
    await recordEvent.batchCall(ctx, row, { type: 'email.created', origin: SYSTEM });
    await recordEvent.batchCall(ctx, row, { type: 'email.send.started', origin: SYSTEM });
  });
}

export const batchCall = oneByOne(call);
