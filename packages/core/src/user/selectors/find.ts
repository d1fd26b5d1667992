import type { User } from '@placket/db';
import type { Context } from '../../kernel/context.ts';

export function findUser(ctx: Context, emailAddress: string): Promise<User | null> {
  return ctx.db.user.findUnique({ where: { emailAddress } });
}
