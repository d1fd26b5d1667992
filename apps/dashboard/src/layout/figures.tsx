import { Card, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Hint } from './section.tsx';

export interface Figure {
  label: string;
  value: string | number;
  note?: string;
}

export function Figures({ figures }: { figures: Figure[] }): ReactNode {
  return (
    <SimpleGrid cols={{ base: 2, md: figures.length }}>
      {figures.map(({ label, value, note }) => (
        <Card key={label} padding="md">
          <Hint>{label}</Hint>
          <Text fz={26} fw={650} lh={1.35}>
            {value.toLocaleString()}
          </Text>
          {note && (
            <Text size="xs" c="dimmed">
              {note}
            </Text>
          )}
        </Card>
      ))}
    </SimpleGrid>
  );
}
