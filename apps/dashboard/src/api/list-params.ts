import type { Paging } from '../tables/paging.tsx';

/** For a picker, which needs the whole list at once. */
export const EVERY_ROW = { params: { query: { page_size: 1000 } } };

export function pageOfReader(
  id: string,
  { query }: Paging,
): { params: { path: { id_or_email: string }; query: Paging['query'] } } {
  return { params: { path: { id_or_email: id }, query } };
}
