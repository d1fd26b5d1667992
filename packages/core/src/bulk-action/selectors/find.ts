import type { BulkAction } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import { found } from '../../kernel/errors.ts';
import { type Page, pageFrom, type Paging } from '../../kernel/page.ts';

export async function getBulkAction(ctx: Context, newsletterId: string, id: string): Promise<BulkAction> {
  return found(await ctx.db.bulkAction.findFirst({ where: { newsletterId, id } }), 'bulk action');
}

export function listBulkActions(
  ctx: Context,
  newsletterId: string,
  paging: Paging,
): Promise<Page<BulkAction>> {
  return pageFrom(ctx.db.bulkAction, { newsletterId }, paging, 'desc');
}
