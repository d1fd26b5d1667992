import { Table, VisuallyHidden } from '@mantine/core';
import { isPlainObject } from 'es-toolkit';
import type { ReactNode } from 'react';

export interface Column<Row> {
  /** Without one, it holds the row's controls. */
  title?: string;
  header?: ReactNode;
  cell: (row: Row) => ReactNode;
  /** Left out on a phone. */
  isMinor?: boolean;
}

export function DataTable<Row>({ rows, columns }: { rows: Row[]; columns: Column<Row>[] }): ReactNode {
  const fit = ({ title, isMinor }: Column<Row>): { w?: number; visibleFrom?: string } => ({
    w: title ? undefined : 1,
    visibleFrom: isMinor ? 'md' : undefined,
  });

  return (
    <Table.ScrollContainer minWidth={0} type="native" tabIndex={0}>
      <Table verticalSpacing="sm">
        <Table.Thead>
          <Table.Tr>
            {columns.map((column, index) => (
              <Table.Th key={index} c="dimmed" fw={500} pt={4} {...fit(column)}>
                {column.header ?? column.title ?? <VisuallyHidden>Actions</VisuallyHidden>}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row, position) => (
            <Table.Tr key={isPlainObject(row) && 'id' in row ? String(row.id) : position}>
              {columns.map((column, index) => (
                <Table.Td key={index} {...fit(column)}>
                  {column.cell(row)}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Table.ScrollContainer>
  );
}
