import { Anchor, Badge, Group } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { api, byId, queries, type Schemas } from '../api/client.ts';
import { useAction } from '../api/use-action.ts';
import { askFirst } from '../forms/dialog.tsx';
import { MoreMenu } from '../layout/more-menu.tsx';
import { Page } from '../layout/page.tsx';
import { Hint } from '../layout/section.tsx';
import { TableCard } from '../tables/paged-table.tsx';
import { usePaging } from '../tables/paging.tsx';
import { SearchBox } from '../tables/search-box.tsx';
import { counted } from '../wording/text.ts';
import { dayOf } from '../wording/time.ts';

type Row = Schemas['AdminNewsletter'];

export default function AdminNewslettersScreen(): ReactNode {
  const [search, setSearch] = useState('');
  const paging = usePaging(search);
  const newsletters = queries.useQuery(
    'get',
    '/admin/api/newsletters',
    { params: { query: { ...paging.query, q: search } } },
    { placeholderData: keepPreviousData },
  );

  return (
    <Page title="Newsletters">
      <TableCard
        query={newsletters}
        paging={paging}
        empty="No newsletter matches."
        columns={[
          {
            title: 'Newsletter',
            cell: (row) => (
              <>
                <Anchor href={row.url} c="inherit" fw={550}>
                  {row.name}
                </Anchor>{' '}
                {row.suspension_date && <Badge color="red">Suspended</Badge>}
                <Hint>{row.owner}</Hint>
              </>
            ),
          },
          { title: 'Subscribers', cell: (row) => row.on_list.toLocaleString() },
          { title: 'Started', cell: (row) => dayOf(row.creation_date), isMinor: true },
          { cell: (row) => <Actions newsletter={row} /> },
        ]}
      >
        <Group>
          <SearchBox label="Search newsletters" onSearch={setSearch} />
        </Group>
      </TableCard>
    </Page>
  );
}

function Actions({
  newsletter: { id, name, on_list: readers, suspension_date: suspended },
}: {
  newsletter: Row;
}): ReactNode {
  const navigate = useNavigate();
  const suspend = (isSuspended: boolean): Promise<unknown> =>
    api.PATCH('/admin/api/newsletters/{id}', { ...byId(id), body: { is_suspended: isSuspended } });
  const lift = useAction(() => suspend(false), 'The suspension is lifted.');

  return (
    <MoreMenu
      subject={name}
      entries={[
        { label: 'Audit trail', onClick: () => void navigate(`/admin/audit?newsletter_id=${id}`) },
        suspended
          ? { label: 'Lift the suspension', onClick: () => lift.mutate() }
          : {
              label: 'Suspend',
              isDangerous: true,
              onClick: () =>
                askFirst({
                  title: `Suspend “${name}”?`,
                  consequence: `It cannot send to its ${counted(readers, 'reader')} until you lift the suspension. They can still unsubscribe, and nothing is deleted.`,
                  action: 'Suspend',
                  run: () => suspend(true),
                }),
            },
      ]}
    />
  );
}
