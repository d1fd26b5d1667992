import { find } from '../account/account.ts';
import type { List } from '../account/objects.ts';
import { between, text } from './params.ts';

export const paging = { limit: between(1, 100).default(10), starting_after: text.optional() };

/** Newest first. The cursor need not match the filter, since rows change while a client pages through them. */
export function list<Row>(
  url: string,
  table: Map<string, Row>,
  { limit, starting_after }: { limit: number; starting_after?: string },
  matches: (row: Row) => boolean,
): List<Row> {
  const rows = [...table.values()].toReversed();
  const start = starting_after ? rows.indexOf(find(table, starting_after, 'starting_after')) + 1 : 0;
  const rest = rows.slice(start).filter(matches);
  return { object: 'list', url, data: rest.slice(0, limit), has_more: rest.length > limit };
}
