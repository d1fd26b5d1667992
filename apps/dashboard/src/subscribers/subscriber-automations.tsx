import type { ReactNode } from 'react';
import { queries } from '../api/client.ts';
import { pageOfReader } from '../api/list-params.ts';
import { ATTEMPT_LOOKS, SkipButton } from '../automations/attempts.tsx';
import { stepsInWords } from '../automations/steps.ts';
import { Hint, Section } from '../layout/section.tsx';
import { Status } from '../layout/status.tsx';
import { PagedTable } from '../tables/paged-table.tsx';
import { usePaging } from '../tables/paging.tsx';
import { timeOf } from '../wording/time.ts';

export function SubscriberAutomations({ id }: { id: string }): ReactNode {
  const paging = usePaging();
  const attempts = queries.useQuery(
    'get',
    '/v1/subscribers/{id_or_email}/automations',
    pageOfReader(id, paging),
  );
  if (attempts.data?.count === 0) {
    return (
      <Section title="Automations">
        <Hint>None has run for them.</Hint>
      </Section>
    );
  }

  return (
    <Section title="Automations">
      <PagedTable
        query={attempts}
        paging={paging}
        empty="No more."
        columns={[
          {
            title: 'Automation',
            cell: (row) => (
              <>
                {row.name}
                <Hint>
                  {stepsInWords(row.actions)} · {timeOf(row.execution_date)}
                </Hint>
                {row.reason && <Hint>{row.reason}</Hint>}
              </>
            ),
          },
          { title: 'State', cell: (row) => <Status looks={ATTEMPT_LOOKS} of={row.status} /> },
          { cell: (row) => <SkipButton attempt={row} /> },
        ]}
      />
    </Section>
  );
}
