import { Progress, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Hint } from './section.tsx';

export function WorkProgress({
  label,
  done,
  total,
}: {
  label: string;
  done: number;
  total: number;
}): ReactNode {
  return (
    <Stack gap={6} miw={120}>
      <Progress value={total ? (100 * done) / total : 100} animated aria-label={label} />
      <Hint>
        {label}
        {total ? `: ${done.toLocaleString()} of ${total.toLocaleString()}` : '…'}
      </Hint>
    </Stack>
  );
}
