import { Group, Stack, Text } from '@mantine/core';
import { pickBy } from 'es-toolkit';
import type { ReactNode } from 'react';

/** Leaves out those without a value. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  return (
    <Stack component="dl" gap="xs" m={0}>
      {Object.entries(pickBy(facts, Boolean)).map(([name, value]) => (
        <Group key={name} justify="space-between" wrap="nowrap" align="baseline">
          <Text component="dt" size="sm" c="dimmed">
            {name}
          </Text>
          <Text component="dd" size="sm" ta="right" miw={0}>
            {value}
          </Text>
        </Group>
      ))}
    </Stack>
  );
}
