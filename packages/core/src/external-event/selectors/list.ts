import type { ExternalEvent } from '@placket/db';
import type { Context } from '../../kernel/context.ts';
import { type Page, pageFrom, type Paging } from '../../kernel/page.ts';

export interface EventFilter {
  subscriberId?: string;
  emailId?: string;
  types?: string[];
  sources?: string[];
}

/** Newest first. */
export function listEvents(
  ctx: Context,
  newsletterId: string,
  { filter: { types, sources, ...ids }, paging }: { filter: EventFilter; paging: Paging },
): Promise<Page<ExternalEvent>> {
  const where = { ...ids, newsletterId, type: types && { in: types }, source: sources && { in: sources } };
  return pageFrom(ctx.db.externalEvent, where, paging, 'desc');
}
