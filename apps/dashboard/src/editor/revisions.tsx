import { Button, Text } from '@mantine/core';
import { modals } from '@mantine/modals';
import type { ReactNode } from 'react';
import { queries } from '../api/client.ts';
import { PagedTable } from '../tables/paged-table.tsx';
import { usePaging } from '../tables/paging.tsx';
import { counted } from '../wording/text.ts';
import { timeOf } from '../wording/time.ts';

export function Revisions({ id, onRestore }: { id: string; onRestore: (body: string) => void }): ReactNode {
  const paging = usePaging();
  const history = queries.useQuery('get', '/v1/emails/{id}/history', {
    params: { path: { id }, query: { ...paging.query, field: 'body' } },
  });

  function restore(body: string): void {
    onRestore(body);
    modals.closeAll();
  }

  return (
    <PagedTable
      query={history}
      paging={paging}
      empty="There is no earlier version."
      columns={[
        {
          title: 'Version',
          cell: (row) => (
            <details>
              <summary>
                {timeOf(row.creation_date)} · {counted(row.value.length, 'character')}
              </summary>
              <Text size="sm" mt="xs" style={{ whiteSpace: 'pre-wrap' }}>
                {row.value}
              </Text>
            </details>
          ),
        },
        {
          cell: (row) => (
            <Button variant="default" size="xs" onClick={() => restore(row.value)}>
              Restore
            </Button>
          ),
        },
      ]}
    />
  );
}
