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

type Direction = 'asc' | 'desc';

interface Model<Row, Where> {
  findMany(query: { where: Where; orderBy: { id: Direction }; skip: number; take: number }): Promise<Row[]>;
  count(query: { where: Where }): Promise<number>;
}

/** One page of a Prisma model's rows, in order of creation. */
export async function pageFrom<Row, Where>(
  model: Model<Row, Where>,
  where: Where,
  paging: Paging,
  direction: Direction = 'asc',
): Promise<Page<Row>> {
  return {
    rows: await model.findMany({ where, orderBy: { id: direction }, ...windowOf(paging) }),
    count: await model.count({ where }),
  };
}

export function windowOf({ page, pageSize }: Paging): { skip: number; take: number } {
  return { skip: (page - 1) * pageSize, take: pageSize };
}
