import { Checkbox, Textarea } from '@mantine/core';
import { pick } from 'es-toolkit';
import type { ReactNode } from 'react';
import { AddressField } from '../account/fields.tsx';
import { api, byReader } from '../api/client.ts';
import { changesIn } from '../forms/changes.ts';
import { Form } from '../forms/form.tsx';
import { PairsInput } from '../forms/pairs-input.tsx';
import { TagNamesInput } from '../tags/tag-inputs.tsx';
import type { Subscriber } from './types.ts';

export function AddSubscriberForm(): ReactNode {
  return (
    <Form
      initial={{ email_address: '', tags: Array.of<string>(), asks: true }}
      submit={({ asks, ...body }) =>
        api.POST('/v1/subscribers', { body: { ...body, type: asks ? 'unactivated' : 'regular' } })
      }
      action="Add"
      success="The subscriber is added."
    >
      {(form) => (
        <>
          <AddressField autoComplete="off" data-autofocus {...form.getInputProps('email_address')} />
          <TagNamesInput {...form.getInputProps('tags')} />
          <Checkbox
            label="Ask them to confirm by email"
            description="Turn this off only if they have already agreed to hear from you."
            {...form.getInputProps('asks', { type: 'checkbox' })}
          />
        </>
      )}
    </Form>
  );
}

export function EditSubscriberForm({ subscriber }: { subscriber: Subscriber }): ReactNode {
  const initial = pick(subscriber, ['email_address', 'tags', 'notes', 'metadata']);

  return (
    <Form
      initial={initial}
      submit={(values) =>
        api.PATCH('/v1/subscribers/{id_or_email}', {
          ...byReader(subscriber.id),
          body: changesIn(values, initial),
        })
      }
      success="Saved."
    >
      {(form) => (
        <>
          <AddressField autoComplete="off" {...form.getInputProps('email_address')} />
          <TagNamesInput {...form.getInputProps('tags')} />
          <Textarea label="About them" {...form.getInputProps('notes')} />
          <PairsInput label="Custom fields" {...form.getInputProps('metadata')} />
        </>
      )}
    </Form>
  );
}
