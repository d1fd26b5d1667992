import type { ReactNode } from 'react';
import { queries } from '../api/client.ts';
import { AddButton } from '../forms/dialog.tsx';
import { SETTINGS_TABS } from '../frame/tabs.ts';
import { Page } from '../layout/page.tsx';
import { Hint } from '../layout/section.tsx';
import { Status } from '../layout/status.tsx';
import { RowLink } from '../layout/text-link.tsx';
import { TableCard } from '../tables/paged-table.tsx';
import { usePaging } from '../tables/paging.tsx';
import { WebhookForm } from './webhook-form.tsx';
import { WEBHOOK_LOOKS } from './wording.ts';

export default function WebhooksScreen(): ReactNode {
  const paging = usePaging();
  const webhooks = queries.useQuery('get', '/v1/webhooks', { params: { query: paging.query } });

  return (
    <Page
      title="Webhooks"
      tabs={SETTINGS_TABS}
      actions={
        <AddButton label="New webhook" area="administrivia" size="lg">
          <WebhookForm />
        </AddButton>
      }
    >
      <TableCard
        query={webhooks}
        paging={paging}
        empty="A webhook tells another service when something happens here."
        columns={[
          {
            title: 'Web address',
            cell: (row) => (
              <>
                <RowLink to={row.id}>{row.url}</RowLink>
                <Hint>{row.description}</Hint>
              </>
            ),
          },
          { title: 'Events', cell: (row) => row.event_types.length, isMinor: true },
          { title: 'State', cell: (row) => <Status looks={WEBHOOK_LOOKS} of={row.status} /> },
        ]}
      />
    </Page>
  );
}
