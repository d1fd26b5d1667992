import { Button, Checkbox, Fieldset, Group, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { messageOf } from '../api/api-error.ts';
import { api, bodyOf, byId, type Schemas } from '../api/client.ts';
import { EVENT_LABELS, isEventType } from '../events/event-types.ts';
import { conditionsIn, EVERYONE } from '../filters/fields.ts';
import { FilterBuilder } from '../filters/filter-builder.tsx';
import { changesIn } from '../forms/changes.ts';
import { Choice } from '../forms/choice.tsx';
import { Form } from '../forms/form.tsx';
import { StepEditor } from './step-editor.tsx';
import { editable, NEW_STEP } from './steps.ts';

type Automation = Schemas['Automation'];

export function AutomationForm({ automation }: { automation?: Automation }): ReactNode {
  const navigate = useNavigate();
  const initial = {
    name: automation?.name ?? '',
    trigger: automation && isEventType(automation.trigger) ? automation.trigger : 'subscriber.confirmed',
    filters: automation?.filters ?? EVERYONE,
    should_evaluate_filter_after_delay: automation?.should_evaluate_filter_after_delay ?? false,
    actions: automation?.actions.map(editable) ?? [NEW_STEP],
  };
  const save = (body: typeof initial): Promise<Automation> =>
    bodyOf(
      automation
        ? api.PATCH('/v1/automations/{id}', { ...byId(automation.id), body: changesIn(body, initial) })
        : api.POST('/v1/automations', { body }),
    ).catch(rethrowPlainly);

  return (
    <Form
      initial={initial}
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
          {form.values.actions.map((step, index, { length }) => (
            <StepEditor
              key={`${index} of ${length}`}
              number={index + 1}
              step={step}
              onChange={(next) => form.replaceListItem('actions', index, next)}
              onRemove={length > 1 ? () => form.removeListItem('actions', index) : undefined}
            />
          ))}
          <Group>
            <Button variant="default" onClick={() => form.insertListItem('actions', NEW_STEP)}>
              Add a step
            </Button>
          </Group>
        </>
      )}
    </Form>
  );
}

/** A refusal names a step's type and field as a program would: "Step 2 (add_tags): metadata: …". */
function rethrowPlainly(error: unknown): never {
  throw new Error(messageOf(error).replace(/^(Step \d+) \(\w+\):( [\w.]+:)?/, '$1:'));
}
