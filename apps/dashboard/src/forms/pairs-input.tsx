import { Button, CloseButton, Group, Stack, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { asText } from '../wording/text.ts';

interface Props {
  label: string;
  value?: Record<string, unknown>;
  onChange: (value: Record<string, unknown>) => void;
}

/** Names with their values. One that is not edited keeps its type. */
export function PairsInput({ label, value = {}, onChange }: Props): ReactNode {
  const [pairs, setPairs] = useState(Object.entries(value));
  const change = (next: [string, unknown][]): void => {
    setPairs(next);
    onChange(Object.fromEntries(next.filter(([name]) => name)));
  };

  return (
    <Stack gap="xs" align="flex-start" role="group" aria-label={label}>
      <Text size="sm" fw={600}>
        {label}
      </Text>
      {pairs.map(([name, held], index) => (
        <Group key={index} gap="xs" wrap="nowrap">
          <TextInput
            aria-label="Name"
            placeholder="Name"
            value={name}
            onChange={({ target }) => change(pairs.with(index, [target.value, held]))}
          />
          <TextInput
            aria-label="Value"
            placeholder="Value"
            value={asText(held)}
            onChange={({ target }) => change(pairs.with(index, [name, target.value]))}
          />
          <CloseButton aria-label={`Remove ${name}`} onClick={() => change(pairs.toSpliced(index, 1))} />
        </Group>
      ))}
      <Button variant="default" size="xs" onClick={() => change([...pairs, ['', '']])}>
        Add a field
      </Button>
    </Stack>
  );
}
