import { Card, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Empty, type Loadable, Loaded } from '../layout/loaded.tsx';
import { type Column, DataTable } from './data-table.tsx';
import { Pager, type Paging } from './paging.tsx';

interface Props<Row> {
  query: Loadable<{ count: number; results: Row[] }>;
  paging: Paging;
  columns: Column<Row>[];
  empty: ReactNode;
}

export function PagedTable<Row>({ query, paging, columns, empty }: Props<Row>): ReactNode {
  return (
    <Loaded query={query}>
      {({ count, results }) => (
        <div>
          {results.length > 0 ? <DataTable rows={results} columns={columns} /> : <Empty>{empty}</Empty>}
          <Pager paging={paging} count={count} />
        </div>
      )}
    </Loaded>
  );
}

export function TableCard<Row>({ children, ...table }: Props<Row> & { children?: ReactNode }): ReactNode {
  return (
    <Card padding="md">
      <Stack>
        {children}
        <PagedTable {...table} />
      </Stack>
    </Card>
  );
}
