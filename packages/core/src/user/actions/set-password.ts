import { hash } from '@node-rs/argon2';
import type { User } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { transact } from '../../kernel/transact.ts';

/** Replaces a user's password. */
export async function call(ctx: Context, user: User, password: string): Promise<void> {
  const data = { passwordHash: await hash(password) };
  await transact(ctx, { writes: ['users'] }, (ctx) => ctx.db.user.update({ where: { id: user.id }, data }));
}

export const batchCall = oneByOne(call);
