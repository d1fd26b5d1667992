import { Button, Checkbox, Fieldset, Group, TextInput } from '@mantine/core';
import { randomId } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, bodyOf, byId, type Schemas } from '../api/client.ts';
import { EVENT_LABELS, isEventType } from '../events/event-types.ts';
import { conditionsIn, EVERYONE } from '../filters/fields.ts';
import { FilterBuilder } from '../filters/filter-builder.tsx';
import { changesIn } from '../forms/changes.ts';
import { Choice } from '../forms/choice.tsx';
import { Form } from '../forms/form.tsx';
import { StepEditor } from './step-editor.tsx';
import { editable, NEW_STEP, type Step } from './steps.ts';

type Automation = Schemas['Automation'];

/** The key lets a step's inputs follow it when it is moved. */
interface KeyedStep {
  key: string;
  step: Step;
}

export function AutomationForm({ automation }: { automation?: Automation }): ReactNode {
  const navigate = useNavigate();
  const initial = {
    name: automation?.name ?? '',
    trigger: automation && isEventType(automation.trigger) ? automation.trigger : 'subscriber.confirmed',
    filters: automation?.filters ?? EVERYONE,
    should_evaluate_filter_after_delay: automation?.should_evaluate_filter_after_delay ?? false,
  };
  const actions = automation?.actions.map(editable) ?? [NEW_STEP];
  function save({ steps, ...fields }: typeof initial & { steps: KeyedStep[] }): Promise<Automation> {
    const body = { ...fields, actions: steps.map(({ step }) => step) };
    return bodyOf(
      automation
        ? api.PATCH('/v1/automations/{id}', {
            ...byId(automation.id),
            body: changesIn(body, { ...initial, actions }),
          })
        : api.POST('/v1/automations', { body }),
    );
  }

  return (
    <Form
      initial={{ ...initial, steps: actions.map(keyed) }}
      submit={save}
      area="automations"
      action={automation ? 'Save' : 'Save and turn on'}
      success="The automation is saved."
      onDone={({ id }) => navigate(`/dashboard/automations/${id}`, { replace: true })}
    >
      {(form) => (
        <>
          <TextInput label="Name" required {...form.getInputProps('name')} />
          <Choice
            label="Starts when"
            description="Every delay counts from this moment."
            options={EVENT_LABELS}
            {...form.getInputProps('trigger')}
          />
          <Fieldset legend="Only for readers who match">
            <FilterBuilder {...form.getInputProps('filters')} />
            {conditionsIn(form.values.filters) > 0 && (
              <Checkbox
                mt="sm"
                label="Check this when each step is due, rather than at the start"
                {...form.getInputProps('should_evaluate_filter_after_delay', { type: 'checkbox' })}
              />
            )}
          </Fieldset>
          {form.values.steps.map(({ key, step }, index, { length }) => (
            <StepEditor
              key={key}
              number={index + 1}
              step={step}
              onChange={(next) => form.replaceListItem('steps', index, { key, step: next })}
              onMoveUp={
                index > 0 ? () => form.reorderListItem('steps', { from: index, to: index - 1 }) : undefined
              }
              onRemove={length > 1 ? () => form.removeListItem('steps', index) : undefined}
            />
          ))}
          <Group>
            <Button variant="default" onClick={() => form.insertListItem('steps', keyed(NEW_STEP))}>
              Add a step
            </Button>
          </Group>
        </>
      )}
    </Form>
  );
}

function keyed(step: Step): KeyedStep {
  return { key: randomId(), step };
}
