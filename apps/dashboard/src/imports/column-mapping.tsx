import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Choice } from '../forms/choice.tsx';
import { openDialog } from '../forms/dialog.tsx';
import { MoreMenu } from '../layout/more-menu.tsx';
import { Section } from '../layout/section.tsx';
import { DataTable } from '../tables/data-table.tsx';
import { asText } from '../wording/text.ts';
import type { TableChoices } from './choices.ts';
import { ReadingForm, StateMeaningForm } from './reading-forms.tsx';
import { COLUMN_ROLES, type ColumnRole, type ImportPlan } from './wording.ts';

interface Props {
  table: ImportPlan['tables'][number];
  choices: TableChoices;
  onChange: (changes: TableChoices) => void;
}

export function ColumnMapping({ table, choices, onChange }: Props): ReactNode {
  const assign = (index: number, role: ColumnRole): void =>
    onChange({
      columns: [...(choices.columns ?? []).filter((column) => column.index !== index), { index, role }],
    });

  const actions = (
    <MoreMenu
      label="More"
      entries={[
        table.columns.some(({ role }) => role === 'status') && {
          label: 'Say what a state means',
          onClick: () =>
            openDialog('Say what a state means', <StateMeaningForm choices={choices} onChange={onChange} />),
        },
        {
          label: 'Change how it is read',
          onClick: () =>
            openDialog('Change how it is read', <ReadingForm choices={choices} onChange={onChange} />),
        },
      ]}
    />
  );
  return (
    <Section title={`Columns of ${table.name}`} about="Correct any that were misread." actions={actions}>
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
            isBelow: true,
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
