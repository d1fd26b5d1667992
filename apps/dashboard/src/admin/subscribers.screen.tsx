import { Group } from '@mantine/core';
import { pick } from 'es-toolkit';
import { type ReactNode, useState } from 'react';
import { queries } from '../api/client.ts';
import { READER_ACTIONS } from '../bulk-actions/reader-actions.ts';
import { openDialog } from '../forms/dialog.tsx';
import { type MenuEntry, MoreMenu } from '../layout/more-menu.tsx';
import { Page } from '../layout/page.tsx';
import { Hint } from '../layout/section.tsx';
import { Status } from '../layout/status.tsx';
import { RowLink } from '../layout/text-link.tsx';
import { SUBSCRIBER_LOOKS } from '../subscribers/types.ts';
import { TableCard } from '../tables/paged-table.tsx';
import { usePaging } from '../tables/paging.tsx';
import { SearchBox } from '../tables/search-box.tsx';
import { tickColumn, useTicks } from '../tables/selection.tsx';
import { dayOf } from '../wording/time.ts';
import { StaffActionForm } from './staff-action-form.tsx';

const VERBS = ['unsubscribe', 'ban', 'unban', 'delete'] as const;
const SHORTEST_SEARCH = 3;

export default function AdminSubscribersScreen(): ReactNode {
  const [search, setSearch] = useState('');
  const paging = usePaging(search);
  const ticks = useTicks(search);
  const enabled = search.length >= SHORTEST_SEARCH;
  const found = queries.useQuery(
    'get',
    '/admin/api/subscribers',
    { params: { query: { ...paging.query, q: search } } },
    { enabled },
  );

  const entriesFor = (ids: string[], address?: string): MenuEntry[] =>
    VERBS.flatMap((verb) =>
      READER_ACTIONS.filter(({ type }) => type === `${verb}_subscribers`).map((action) => ({
        ...pick(action, ['label', 'isDangerous']),
        onClick: () =>
          openDialog(
            action.label,
            <StaffActionForm
              verb={verb}
              action={action}
              ids={ids}
              address={address}
              onDone={() => ticks.set([])}
            />,
          ),
      })),
    );

  return (
    <Page title="Subscribers" about="Across all newsletters.">
      <TableCard
        query={enabled ? found : { ...found, data: { count: 0, results: [] } }}
        paging={paging}
        empty={enabled ? 'Nobody matches.' : 'Type at least three characters of an address.'}
        columns={[
          tickColumn(ticks, found.data?.results),
          {
            title: 'Address',
            cell: (row) => (
              <>
                <RowLink to={`/admin/audit?subscriber_id=${row.id}`}>{row.email_address}</RowLink>
                <Hint>{row.newsletter_name}</Hint>
              </>
            ),
          },
          { title: 'State', isBelow: true, cell: (row) => <Status looks={SUBSCRIBER_LOOKS} of={row.type} /> },
          { title: 'Joined', cell: (row) => dayOf(row.creation_date), isMinor: true },
          {
            cell: (row) => (
              <MoreMenu subject={row.email_address} entries={entriesFor([row.id], row.email_address)} />
            ),
          },
        ]}
      >
        <Group gap="xs">
          <SearchBox label="Search by address" onSearch={setSearch} />
          {ticks.ids.length > 0 && (
            <MoreMenu label={`${ticks.ids.length} selected`} entries={entriesFor(ticks.ids)} />
          )}
        </Group>
      </TableCard>
    </Page>
  );
}
