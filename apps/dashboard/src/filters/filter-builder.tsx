import { Button, Group, Paper, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Choice } from '../forms/choice.tsx';
import { ConditionRow } from './condition-row.tsx';
import { EVERYONE, type FilterGroup, newCondition } from './fields.ts';

interface Props {
  value?: FilterGroup;
  onChange: (group: FilterGroup) => void;
  onRemove?: () => void;
}

export function FilterBuilder({ value: group = EVERYONE, onChange, onRemove }: Props): ReactNode {
  const { filters, groups, predicate } = group;
  const change = (changes: Partial<FilterGroup>): void => onChange({ ...group, ...changes });
  const newGroup: FilterGroup = {
    predicate: predicate === 'and' ? 'or' : 'and',
    filters: [newCondition()],
    groups: [],
  };

  return (
    <Stack gap="xs">
      {filters.length + groups.length > 1 && (
        <Group>
          <Choice
            label="How conditions combine"
            isInline
            options={{ and: 'All of these are true', or: 'Any of these is true' }}
            value={predicate}
            onChange={(predicate) => change({ predicate })}
          />
        </Group>
      )}
      {filters.map((filter, index) => (
        <ConditionRow
          key={index}
          condition={filter}
          onChange={(next) => change({ filters: filters.with(index, next) })}
          onRemove={() => change({ filters: filters.toSpliced(index, 1) })}
        />
      ))}
      {groups.map((inner, index) => (
        <Paper key={index} withBorder p="sm">
          <FilterBuilder
            value={inner}
            onChange={(next) => change({ groups: groups.with(index, next) })}
            onRemove={() => change({ groups: groups.toSpliced(index, 1) })}
          />
        </Paper>
      ))}
      <Group gap="xs">
        <Button variant="default" size="xs" onClick={() => change({ filters: [...filters, newCondition()] })}>
          Add a condition
        </Button>
        {onRemove ? (
          <Button variant="subtle" size="xs" onClick={onRemove}>
            Remove this group
          </Button>
        ) : (
          filters.length > 0 && (
            <Button variant="subtle" size="xs" onClick={() => change({ groups: [...groups, newGroup] })}>
              Add a group
            </Button>
          )
        )}
      </Group>
    </Stack>
  );
}
