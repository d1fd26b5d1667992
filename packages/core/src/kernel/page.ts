export interface Paging {
  /** Starts at 1. */
  page: number;
  pageSize: number;
}

export interface Page<Row> {
  rows: Row[];
  /** Across all pages. */
  count: number;
}

export function windowOf({ page, pageSize }: Paging): { skip: number; take: number } {
  return { skip: (page - 1) * pageSize, take: pageSize };
}
