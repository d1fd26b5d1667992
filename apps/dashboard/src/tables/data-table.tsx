import { Stack, Table, VisuallyHidden } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { isPlainObject } from 'es-toolkit';
import type { ReactNode } from 'react';

export interface Column<Row> {
  /** Without one, it holds the row's controls. */
  title?: string;
  header?: ReactNode;
  cell: (row: Row) => ReactNode;
  /** Left out on a phone. */
  isMinor?: boolean;
  /** On a phone, it goes under the first column's text. */
  isBelow?: boolean;
}

export function DataTable<Row>({ rows, columns: all }: { rows: Row[]; columns: Column<Row>[] }): ReactNode {
  const isNarrow = useMediaQuery('(max-width: 62em)', false, { getInitialValueInEffect: false });
  const columns = isNarrow ? narrowed(all) : all;

  return (
    <Table.ScrollContainer minWidth={0} type="native" tabIndex={0}>
      <Table verticalSpacing="sm">
        <Table.Thead>
          <Table.Tr>
            {columns.map((column, index) => (
              <Table.Th key={index} c="dimmed" fw={500} pt={4} w={column.title ? undefined : 1}>
                {column.header ?? column.title ?? <VisuallyHidden>Actions</VisuallyHidden>}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row, position) => (
            <Table.Tr key={isPlainObject(row) && 'id' in row ? String(row.id) : position}>
              {columns.map((column, index) => (
                <Table.Td key={index}>{column.cell(row)}</Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Table.ScrollContainer>
  );
}

function narrowed<Row>(columns: Column<Row>[]): Column<Row>[] {
  const first = columns.find(({ title }) => title);
  const stack = columns.filter((column) => column === first || column.isBelow);
  const stacked = (row: Row): ReactNode => (
    <Stack gap={4}>
      {stack.map(({ title, cell }) => (
        <div key={title}>{cell(row)}</div>
      ))}
    </Stack>
  );

  return columns
    .filter(({ isMinor, isBelow }) => !isMinor && !isBelow)
    .map((column) => (column === first ? { ...column, cell: stacked } : column));
}
