import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, byId, queries } from '../api/client.ts';
import { useAction } from '../api/use-action.ts';
import { Page } from '../layout/page.tsx';
import { Hint } from '../layout/section.tsx';
import { TableCard } from '../tables/paged-table.tsx';
import { usePaging } from '../tables/paging.tsx';
import { inWords } from '../wording/text.ts';
import { timeOf } from '../wording/time.ts';

export default function JobsScreen(): ReactNode {
  const paging = usePaging();
  const jobs = queries.useQuery(
    'get',
    '/admin/api/jobs',
    { params: { query: paging.query } },
    { refetchInterval: 5000 },
  );
  const retry = useAction(
    (id: string) => api.POST('/admin/api/jobs/{id}/retry', byId(id)),
    'It will be tried again now.',
  );

  return (
    <Page title="Failed jobs" about="Background work that went wrong. None of it is lost.">
      <TableCard
        query={jobs}
        paging={paging}
        empty="Nothing has failed."
        columns={[
          {
            title: 'Job',
            cell: (row) => (
              <>
                <b>{inWords(row.name)}</b>
                <Hint>{row.error}</Hint>
              </>
            ),
          },
          { title: 'Created', cell: (row) => timeOf(row.creation_date), isMinor: true },
          { title: 'Tries', cell: (row) => row.attempts, isMinor: true },
          {
            title: 'State',
            isBelow: true,
            cell: (row) => (row.next_attempt_date ? `Again on ${timeOf(row.next_attempt_date)}` : 'Given up'),
          },
          {
            cell: (row) => (
              <Button variant="default" size="xs" onClick={() => retry.mutate(row.id)}>
                Retry
              </Button>
            ),
          },
        ]}
      />
    </Page>
  );
}
