import type { Email } from '@placket/db';
import * as dropDeliveries from '../../delivery/actions/drop.ts';
import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import type { Origin } from '../../kernel/origin.ts';
import { lock, rowOf } from '../../kernel/selection.ts';
import { transact } from '../../kernel/transact.ts';
import { changeStatus } from '../status.ts';

/** Ends a send for good. Whoever has not had it yet is skipped. */
export async function call(ctx: Context, email: Email, { origin }: { origin: Origin }): Promise<void> {
  await transact(ctx, { writes: ['emails'] }, async (ctx) => {
    if (await changeStatus(ctx, await lock(ctx, rowOf('emails', email)), { to: 'cancelled', origin })) {
      await dropDeliveries.call(ctx, email.id);
    }
  });
}

export const batchCall = oneByOne(call);
