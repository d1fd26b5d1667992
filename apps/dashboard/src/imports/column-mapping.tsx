import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/client.ts';
import { Choice } from '../forms/choice.tsx';
import { Section } from '../layout/section.tsx';
import { DataTable } from '../tables/data-table.tsx';
import { asText } from '../wording/text.ts';
import { COLUMN_ROLES, type ColumnRole, type ImportPlan } from './wording.ts';

type Choices = NonNullable<Schemas['ImportUpdateInput']['metadata']>;

interface Props {
  table: ImportPlan['tables'][number];
  choices: Choices;
  onChange: (choices: Choices) => void;
}

export function ColumnMapping({ table, choices, onChange }: Props): ReactNode {
  // The server takes the whole set of choices each time, so the earlier ones are sent again.
  function assign(index: number, role: ColumnRole): void {
    const earlier = choices.tables?.[table.name];
    const columns = [...(earlier?.columns ?? []).filter((column) => column.index !== index), { index, role }];
    onChange({ ...choices, tables: { ...choices.tables, [table.name]: { ...earlier, columns } } });
  }

  return (
    <Section title={`Columns of ${table.name}`} about="Correct any that were misread.">
      <DataTable
        rows={table.columns}
        columns={[
          { title: 'Column', cell: nameOf },
          {
            title: 'Examples',
            cell: ({ samples }) => (
              <Text size="sm" c="dimmed" lineClamp={1}>
                {asText(samples)}
              </Text>
            ),
            isMinor: true,
          },
          {
            title: 'Read as',
            cell: (column) => (
              <Choice
                label={`Read ${nameOf(column)} as`}
                isInline
                options={COLUMN_ROLES}
                value={column.role}
                onChange={(role) => assign(column.index, role)}
              />
            ),
          },
        ]}
      />
    </Section>
  );
}

function nameOf({ header, index }: { header: string; index: number }): string {
  return header || `Column ${index + 1}`;
}
