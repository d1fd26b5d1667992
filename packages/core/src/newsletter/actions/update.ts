import type { Newsletter } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import { onDuplicate } from '../../kernel/on-duplicate.ts';
import { oneByOne } from '../../kernel/one-by-one.ts';
import { lock } from '../../kernel/selection.ts';
import { transact } from '../../kernel/transact.ts';
import { updateChanged } from '../../kernel/update-changed.ts';
import { checkUsername, type NewsletterFields, usernameTaken } from '../fields.ts';
import { checkTemplates } from '../selectors/check-templates.ts';

/** Changes a newsletter's settings. */
export async function call(
  ctx: Context,
  { id }: Newsletter,
  fields: Partial<NewsletterFields>,
): Promise<Newsletter> {
  if (fields.username !== undefined) checkUsername(fields.username);

  return transact(ctx, { writes: ['newsletters'] }, async (ctx) => {
    const row = await lock(ctx, { table: 'newsletters', newsletterId: id, ids: [id] });
    await updateChanged(ctx, row, { set: fields }).catch(onDuplicate(usernameTaken));
    const newsletter = await ctx.db.newsletter.findUniqueOrThrow({ where: { id } });
    await checkTemplates(ctx, newsletter, fields);
    return newsletter;
  });
}

export const batchCall = oneByOne(call);
