import type { User } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { transact } from '../../kernel/transact.ts';

/** Turns two-step sign-in off. */
export async function call(ctx: Context, { id }: User): Promise<void> {
  const data = { totpSecret: null, totpStep: null, recoveryCodes: [] };
  await transact(ctx, { writes: ['users'] }, (ctx) => ctx.db.user.update({ where: { id }, data }));
}

export const batchCall = oneByOne(call);
