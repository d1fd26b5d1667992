import type { Email } from '@placket/db';
import * as enqueue from '../../job/actions/enqueue.ts';
import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import type { Origin } from '../../kernel/origin.ts';
import { after, SECOND } from '../../kernel/time.ts';
import { transact } from '../../kernel/transact.ts';
import { lockEmail } from '../selectors/find.ts';
import { assertSendable } from '../sendable.ts';
import { changeStatus } from '../status.ts';

/** Sends a draft, once its undo window has closed. Says whether there was a draft to send. */
export async function call(ctx: Context, stale: Email, { origin }: { origin: Origin }): Promise<boolean> {
  const releaseAt = after(ctx.clock.now(), ctx.settings.sending.undoSeconds * SECOND);

  return transact(ctx, { writes: ['emails'] }, async (ctx) => {
    const [row, email] = await lockEmail(ctx, stale);
    if (!(await changeStatus(ctx, row, { to: 'about_to_send', set: { releaseAt }, origin }))) return false;

    assertSendable(email, ctx.clock.now());
    await enqueue.call(ctx, { name: 'email.release', payload: { emailId: email.id }, runAt: releaseAt });
    return true;
  });
}

export const batchCall = oneByOne(call);
