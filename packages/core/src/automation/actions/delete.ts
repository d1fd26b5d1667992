import type { Automation } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { transact } from '../../kernel/transact.ts';

/** Deletes an automation, with its log and whatever was waiting. */
export async function call(ctx: Context, { id }: Automation): Promise<void> {
  const writes = ['automations', 'automation_attempts', 'webhooks', 'webhook_attempts'] as const;
  await transact(ctx, { writes }, (ctx) => ctx.db.automation.deleteMany({ where: { id } }));
}

export const batchCall = oneByOne(call);
