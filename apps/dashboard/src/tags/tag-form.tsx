import { Checkbox, ColorInput, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, byId, type Schemas } from '../api/client.ts';
import { Form } from '../forms/form.tsx';

export function TagForm({ tag }: { tag?: Schemas['Tag'] }): ReactNode {
  const initial = {
    name: tag?.name ?? '',
    color: tag?.color ?? '#5c7cfa',
    description: tag?.description ?? '',
    public_description: tag?.public_description ?? '',
    subscriber_editable: tag?.subscriber_editable ?? false,
  };

  return (
    <Form
      initial={initial}
      submit={(body) =>
        tag ? api.PATCH('/v1/tags/{id}', { ...byId(tag.id), body }) : api.POST('/v1/tags', { body })
      }
    >
      {(form) => (
        <>
          <TextInput label="Name" required data-autofocus {...form.getInputProps('name')} />
          <ColorInput label="Colour" withEyeDropper={false} {...form.getInputProps('color')} />
          <TextInput
            label="Description"
            description="For your team."
            {...form.getInputProps('description')}
          />
          <Checkbox
            label="Readers can add and remove it themselves"
            {...form.getInputProps('subscriber_editable', { type: 'checkbox' })}
          />
          {form.values.subscriber_editable && (
            <TextInput label="What readers are told about it" {...form.getInputProps('public_description')} />
          )}
        </>
      )}
    </Form>
  );
}
