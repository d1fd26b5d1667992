import { Badge, Group } from '@mantine/core';
import { keepPreviousData } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { queries } from '../api/client.ts';
import { Page } from '../layout/page.tsx';
import { TableCard } from '../tables/paged-table.tsx';
import { usePaging } from '../tables/paging.tsx';
import { SearchBox } from '../tables/search-box.tsx';
import { timeOf } from '../wording/time.ts';

export default function AdminUsersScreen(): ReactNode {
  const [search, setSearch] = useState('');
  const paging = usePaging(search);
  const users = queries.useQuery(
    'get',
    '/admin/api/users',
    { params: { query: { ...paging.query, q: search } } },
    { placeholderData: keepPreviousData },
  );

  return (
    <Page title="Users">
      <TableCard
        query={users}
        paging={paging}
        empty="No user matches."
        columns={[
          {
            title: 'User',
            cell: (row) => (
              <>
                <b>{row.email_address}</b> {row.is_staff && <Badge>Staff</Badge>}
              </>
            ),
          },
          { title: 'Newsletters', cell: (row) => row.newsletters.join(', ') },
          { title: 'Two-step sign-in', cell: (row) => (row.has_totp ? 'On' : 'Off'), isMinor: true },
          { title: 'Last signed in', cell: (row) => timeOf(row.last_logged_in) || 'Never', isMinor: true },
        ]}
      >
        <Group>
          <SearchBox label="Search users" onSearch={setSearch} />
        </Group>
      </TableCard>
    </Page>
  );
}
