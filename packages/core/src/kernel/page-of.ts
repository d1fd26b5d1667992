import { raw, type Sql, sql } from '@placket/db';
import type { Context } from './context.ts';
import { InvalidError } from './errors.ts';
import { type Page, type Paging, windowOf } from './page.ts';
import { count, type OwnedTable, type Selection, whereOf } from './selection.ts';

export interface Order {
  by: Sql;
  descending: boolean;
}

/** Reads an ordering such as `-creation_date`, given the SQL for each field that may be named. */
export function parseOrdering(ordering: string, fields: Record<string, Sql>): Order {
  const by = new Map(Object.entries(fields)).get(ordering.replace(/^-/, ''));
  if (by) return { by, descending: ordering.startsWith('-') };
  throw new InvalidError('invalid_ordering', `Order by one of ${Object.keys(fields).join(', ')}.`);
}

/** One page of a selection. `load` fetches the rows for its ids, in any order. */
export async function pageOf<Row extends { id: string }>(
  ctx: Context,
  selection: Selection<OwnedTable>,
  { order, paging, count: known }: { order: Order; paging: Paging; count?: number },
  load: (ids: string[]) => Promise<Row[]>,
): Promise<Page<Row>> {
  const { skip, take } = windowOf(paging);
  const direction = order.descending ? sql`DESC` : sql`ASC`;
  const listed = await ctx.db.$queryRaw<{ id: string }[]>`
    SELECT id FROM ${raw(selection.table)} WHERE ${whereOf(selection)}
    ORDER BY ${order.by} ${direction}, id ${direction} LIMIT ${take} OFFSET ${skip}`;

  const ids = listed.map(({ id }) => id);
  const byId = new Map((await load(ids)).map((row) => [row.id, row]));
  return { rows: ids.flatMap((id) => byId.get(id) ?? []), count: known ?? (await count(ctx, selection)) };
}
