import { Checkbox } from '@mantine/core';
import { uniq, xor } from 'es-toolkit';
import { useState } from 'react';
import type { Column } from './data-table.tsx';

export interface Ticks {
  ids: string[];
  /** Everything that matches, on every page. */
  isAll: boolean;
  set: (ids: string[], isAll?: boolean) => void;
}

/** Forgotten whenever `filters` change, so that nothing stays selected that no longer matches. */
export function useTicks(filters: unknown): Ticks {
  const key = JSON.stringify(filters);
  const [ticks, setTicks] = useState({ key, ids: Array.of<string>(), isAll: false });
  if (ticks.key !== key) setTicks({ key, ids: [], isAll: false });
  return { ...ticks, set: (ids, isAll = false) => setTicks({ key, ids, isAll }) };
}

export function tickColumn<Row extends { id: string; email_address: string }>(
  ticks: Ticks,
  rows: Row[] = [],
): Column<Row> {
  const onPage = rows.map(({ id }) => id);
  const ticked = ticks.isAll ? onPage : ticks.ids;
  const isFull = onPage.every((id) => ticked.includes(id));

  return {
    header: (
      <Checkbox
        size="xs"
        aria-label="Select this page"
        checked={isFull}
        onChange={() => ticks.set(isFull ? [] : uniq([...ticked, ...onPage]))}
      />
    ),
    cell: (row) => (
      <Checkbox
        size="xs"
        aria-label={`Select ${row.email_address}`}
        checked={ticked.includes(row.id)}
        onChange={() => ticks.set(xor(ticked, [row.id]))}
      />
    ),
  };
}
