import { Group, Pagination } from '@mantine/core';
import { upperFirst } from 'es-toolkit';
import { type ReactNode, useState } from 'react';
import { Hint } from '../layout/section.tsx';

const PAGE_SIZE = 25;

export interface Paging {
  query: { page: number; page_size: number };
  turnTo: (page: number) => void;
}

/** Goes back to the first page whenever `filters` change. */
export function usePaging(filters?: unknown): Paging {
  const key = JSON.stringify(filters);
  const [place, setPlace] = useState({ key, page: 1 });
  return {
    query: { page: place.key === key ? place.page : 1, page_size: PAGE_SIZE },
    turnTo: (page) => setPlace({ key, page }),
  };
}

export function Pager({ paging, count }: { paging: Paging; count: number }): ReactNode {
  const { page } = paging.query;
  if (count <= PAGE_SIZE && page === 1) return null;

  return (
    <Group justify="space-between" mt="sm">
      <Hint>{count.toLocaleString()} in all</Hint>
      <Pagination
        size="sm"
        value={page}
        total={Math.max(page, Math.ceil(count / PAGE_SIZE))}
        onChange={paging.turnTo}
        getControlProps={(control) => ({ 'aria-label': `${upperFirst(control)} page` })}
      />
    </Group>
  );
}
