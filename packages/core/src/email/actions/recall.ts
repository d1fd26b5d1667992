import type { Email } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import type { Origin } from '../../kernel/origin.ts';
import { lock, rowOf } from '../../kernel/selection.ts';
import { transact } from '../../kernel/transact.ts';
import { changeStatus } from '../status.ts';

/** Undoes a send that has not begun. Says whether it came in time. */
export async function call(ctx: Context, email: Email, { origin }: { origin: Origin }): Promise<boolean> {
  return transact(ctx, { writes: ['emails'] }, async (ctx) => {
    const row = await lock(ctx, rowOf('emails', email));
    return changeStatus(ctx, row, { to: 'draft', set: { releaseAt: null }, origin });
  });
}

export const batchCall = oneByOne(call);
