import { Button, Fieldset, Group, NumberInput, Stack } from '@mantine/core';
import { mapValues } from 'es-toolkit';
import type { ReactNode } from 'react';
import { Choice } from '../forms/choice.tsx';
import { OptionFields } from '../forms/option-fields.tsx';
import { type Step, STEP_KINDS } from './steps.ts';

type Delay = NonNullable<Step['timing']['delay']>;

const STEP_LABELS = mapValues(STEP_KINDS, ({ label }) => label);
const UNITS = { minutes: 'Minutes later', hours: 'Hours later', days: 'Days later', weeks: 'Weeks later' };
const TIMES = { '': 'At any time', morning: 'In the morning', evening: 'In the evening' };

interface Props {
  number: number;
  step: Step;
  onChange: (step: Step) => void;
  onMoveUp?: () => void;
  onRemove?: () => void;
}

export function StepEditor({ number, step, onChange, onMoveUp, onRemove }: Props): ReactNode {
  const delay = step.timing.time === 'delay' ? step.timing.delay : undefined;
  const wait = (changes: Partial<Delay>): void =>
    onChange({
      ...step,
      timing: { time: 'delay', delay: { value: '1', unit: 'days', ...delay, ...changes } },
    });

  return (
    <Fieldset legend={`Step ${number}`}>
      <Stack gap="sm">
        <Choice
          label="What happens"
          options={STEP_LABELS}
          value={step.type}
          onChange={(type) => onChange({ ...step, type, metadata: {} })}
        />
        <OptionFields
          fields={STEP_KINDS[step.type]?.fields}
          value={step.metadata}
          onChange={(metadata) => onChange({ ...step, metadata })}
        />
        <Group gap="xs">
          {delay && (
            <NumberInput
              aria-label="How long"
              w={70}
              min={0}
              allowDecimal={false}
              hideControls
              required
              value={delay.value}
              onChange={(value) => wait({ value: String(value) })}
            />
          )}
          <Choice<Delay['unit'] | 'now'>
            label="When"
            isInline
            options={{ now: 'Straight away', ...UNITS }}
            value={delay?.unit ?? 'now'}
            onChange={(unit) =>
              unit === 'now' ? onChange({ ...step, timing: { time: 'immediate' } }) : wait({ unit })
            }
          />
          {delay && (
            <Choice
              label="Time of day"
              isInline
              options={TIMES}
              value={delay.time_of_day ?? ''}
              onChange={(time) => wait({ time_of_day: time })}
            />
          )}
          <Group gap={0} ml="auto">
            {onMoveUp && (
              <Button variant="subtle" size="xs" aria-label={`Move up: step ${number}`} onClick={onMoveUp}>
                Move up
              </Button>
            )}
            {onRemove && (
              <Button variant="subtle" size="xs" aria-label={`Remove step ${number}`} onClick={onRemove}>
                Remove
              </Button>
            )}
          </Group>
        </Group>
      </Stack>
    </Fieldset>
  );
}
