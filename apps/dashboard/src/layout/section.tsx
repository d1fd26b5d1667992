import { Box, Card, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props {
  title: string;
  about?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Section({ title, about, actions, children }: Props): ReactNode {
  return (
    <Card component="section">
      <Stack>
        <Group justify="space-between" align="flex-start">
          <Box flex="1 1 12rem">
            <Title order={2}>{title}</Title>
            {about && <Hint>{about}</Hint>}
          </Box>
          {actions && <Group gap="xs">{actions}</Group>}
        </Group>
        {children}
      </Stack>
    </Card>
  );
}

export function Hint({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text c="dimmed" size="sm">
      {children}
    </Text>
  );
}
