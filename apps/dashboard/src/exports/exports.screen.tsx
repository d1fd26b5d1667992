import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { queries, type Schemas } from '../api/client.ts';
import { pollWhile } from '../api/query-client.ts';
import { openDialog } from '../forms/dialog.tsx';
import { SUBSCRIBER_TABS } from '../frame/tabs.ts';
import { Page } from '../layout/page.tsx';
import { WorkProgress } from '../layout/work-progress.tsx';
import { TableCard } from '../tables/paged-table.tsx';
import { usePaging } from '../tables/paging.tsx';
import { inWords } from '../wording/text.ts';
import { dayOf, timeOf } from '../wording/time.ts';
import { COLLECTIONS, ExportForm } from './export-form.tsx';

export default function ExportsScreen(): ReactNode {
  const paging = usePaging();
  const names: Record<string, string> = COLLECTIONS;
  const query = queries.useQuery(
    'get',
    '/v1/exports',
    { params: { query: paging.query } },
    pollWhile(({ results }: Schemas['ExportPage']) => results.some(({ status }) => status === 'in_progress')),
  );

  return (
    <Page
      title="Exports"
      tabs={SUBSCRIBER_TABS}
      actions={<Button onClick={() => openDialog('New export', <ExportForm />)}>New export</Button>}
    >
      <TableCard
        query={query}
        paging={paging}
        empty="Your readers and your writing are yours. Take a copy whenever you like."
        columns={[
          {
            title: 'Contents',
            cell: (row) =>
              `${row.collections.map((name) => names[name] ?? inWords(name)).join(', ')} (${row.format.toUpperCase()})`,
          },
          { title: 'Made', isBelow: true, cell: (row) => timeOf(row.creation_date) },
          { title: 'Kept until', cell: (row) => dayOf(row.expiry_date), isMinor: true },
          { title: 'File', cell: fileOf },
        ]}
      />
    </Page>
  );
}

function fileOf({ status, url, error }: Schemas['Export']): ReactNode {
  if (status === 'in_progress') return <WorkProgress label="Preparing" done={0} total={0} />;
  return url ? (
    <Button component="a" href={url} variant="default" size="xs">
      Download
    </Button>
  ) : (
    (error ?? 'No longer kept')
  );
}
